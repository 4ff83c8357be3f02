"""Draw the guides' figures again: `python -m tests.guide_figures`.

Each is the `--plot` of one of its guide's commands, cut to its first panels and saved with few colours.
"""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from tests.support import ROOT

FOLDERS = {"en": ROOT / "docs/guides/files", "es": ROOT / "docs/guias/archivos"}
ROUTING = "CURVE=sauz.xlsx INFLOW=sauz.xlsx CRESTA=1520 L=40 ELEVIN=1520 DT=3600"
FIGURES = [  # the names in English and Spanish, the command, and the rows of pixels to keep
    ("flood", "avenida", "run semigraphic" + "".join(f" --set {each}" for each in ROUTING.split()), None),
    ("dam", "presa", "study sauz.toml", 1020),
    ("canal", "canal", "study lateral.toml", 690),
    ("theses", "tesis", "example el-tunal-puls", None),
]


def draw(command, lang, height, target):
    with TemporaryDirectory() as scratch:
        plot = Path(scratch, "plot.png")
        words = [sys.executable, "-m", "hidrobas", *command.split(), "--lang", lang, "--plot", plot]
        subprocess.run(words, cwd=FOLDERS[lang], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=True)
        with Image.open(plot) as image:
            kept = image.convert("RGB").crop((0, 0, image.width, height or image.height))
        kept.quantize(128, Image.Quantize.MAXCOVERAGE).save(target, optimize=True)


if __name__ == "__main__":
    for english, spanish, command, height in FIGURES:
        for lang, name in (("en", english), ("es", spanish)):
            draw(command, lang, height, FOLDERS[lang].parent / f"{name}.png")
