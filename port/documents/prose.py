"""The printer's capitals, as a document spells them."""

import re

# Only the listings' prompts lack their accents. These are their words, but for those that end in -ción.
_ACCENTED = """
    algún aumentará ciclón cuántos diseño disminuirá formó habrá hidráulica hidroeléctrica máxima número río tránsito
"""
_NAMES = """
    Alvord Arnold Chow Creager Deacon Dickens Francis Froude Gravelius Gregory Gumbel Hiemstra Horton Kirpich Lowry
    Manning Nash Pegram Schwarz Snyder Taylor Veronese
"""
_SYMBOLS = "AIC BIC CF CN CP CT NAME NAMO NWALL OSFU PE QE QMAX QS SCS TB TM TP TR WES ZB"
_WITHOUT_ACCENTS = str.maketrans("áéíóúñ", "aeioun")
_SPELLINGS = {
    "en": {word.lower(): word for word in _NAMES.split()},
    "es": {word.lower().translate(_WITHOUT_ACCENTS): word for word in (_NAMES + _ACCENTED).split()},
}
_SMALL_WORDS = {"en": "A", "es": "AEOY"}  # the words of one letter
_BEFORE_A_SYMBOL = ("CONSTANTE ", "COLUMNA ", "LN ")
_WORD = re.compile(r"(?<![\w=*^/])[^\W\d_]+(?:'[sS])?(?![\w=*^/])")
_WORD_AHEAD = re.compile(r" [^\W\d_]| \d")


def _lowered(match: re.Match[str], lang: str) -> str:
    word, before, after = match[0], match.string[: match.start()], match.string[match.end() :]
    if len(word) == 1:
        in_a_phrase = bool(_WORD_AHEAD.match(after)) and not before.endswith(_BEFORE_A_SYMBOL)
        return word.lower() if word in _SMALL_WORDS[lang] and in_a_phrase else word
    return word.lower() if word.isupper() and word not in _SYMBOLS.split() else word


def _respelt(word: str, lang: str) -> str:
    stem, apostrophe, ending = word.partition("'")
    spelt = _SPELLINGS[lang].get(stem.lower(), stem)
    if lang == "es":
        spelt = re.sub(r"(?<=[cs])ion$", "ión", spelt)
    return (spelt[0].upper() + spelt[1:] if stem[0].isupper() else spelt) + apostrophe + ending


def prose(label: str, lang: str) -> str:
    """A label or a title of ours in sentence case. Symbols keep their capitals."""
    label = label.replace("VOLUMEN=0", "VOLUMEN = 0").replace("GASTO/VOLUMEN", "GASTO / VOLUMEN")
    text = _WORD.sub(lambda match: _respelt(_lowered(match, lang), lang), label.strip())
    text = text.replace("m3/s", "m³/s")
    starts_with_a_word = re.match(r"[^\W\d_]{2}", text) or label[:1].isupper()
    return text[:1].upper() + text[1:] if starts_with_a_word else text
