"""The studies that `hidrobas example` runs. Each folder of `examples` has a study and its tables in each language."""

import os

from hidrobas.words import Words

STUDIES = {
    "madin-study": Words("Madín, revisión completa en un estudio", "Madín, the whole review as a study"),
    "begona-study": Words("La Begoña, seis canales en un estudio", "La Begoña, six canals as a study"),
}
_FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "examples")


def path_of(name: str, lang: str) -> str:
    return os.path.join(_FOLDER, name, f"{lang}.toml")


def _bytes_of(path: str) -> bytes:
    with open(path, "rb") as stream:
        return stream.read()


def copy_study(name: str, folder: str, lang: str) -> str:
    """Copy it with its tables into a new or empty folder, and give the copy's path."""
    from console.files.output import check_new_folder, write_folder  # every run loads this module, for STUDIES

    check_new_folder(folder)
    source, study = os.path.join(_FOLDER, name), f"{name}.toml"
    text = _bytes_of(path_of(name, lang))
    tables = {
        file: _bytes_of(os.path.join(source, file)) for file in os.listdir(source) if f'"{file}"'.encode() in text
    }
    write_folder(folder, {study: text, **tables})
    return os.path.join(folder, study)
