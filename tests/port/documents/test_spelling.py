"""A document gives a listing's prompts the accents that its printer left out."""

import re

from port.catalog import PROGRAMS
from port.documents.prose import prose
from port.runtime.dialog import variables

BARE = r"\b(?:\w+[cs]ion|algun|aumentara|ciclon|diseno|habra|hidraulica|maxim[ao]s?|minim[ao]s?|numero|rio|transito)\b"


def test_no_question_of_any_program_is_left_without_its_accents():
    labels = [each.question.label for entry in PROGRAMS.values() for each in variables(entry.load().dialog)]
    assert {"elevacion", "numero", "ciclon"} <= set(re.findall(BARE, " ".join(labels).lower()))
    assert re.findall(BARE, " ".join(prose(label.rstrip("=:"), "es") for label in labels).lower()) == []
