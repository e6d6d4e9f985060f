"""The benchmark's documents: generated from a fixed seed, or drawn from a folder of real ones."""

from __future__ import annotations

import random
import re
import textwrap
from itertools import accumulate, cycle, product
from pathlib import Path
from typing import Iterable, Iterator

COMMON = """the of and to a in is that it for as with be by on not this are or an which at from if
can has one will each may all but when its line file than two then other used more first only been
into some such these any name must there also same after before between first office flow""".split()
PREFIXES = ["", *"re con de in pre trans inter dis sub over un".split()]
STEMS = """form press print struct vert port tract ject scrib duc pos mit sist spect fin fer gress lect
tain vis serv solv sign plic cept clud graph line mark set""".split()
SUFFIXES = ["", *"s ed ing er ion ions ive able ation ment ally ance ure ibility".split()]


def take(pieces: Iterable[str], size: int) -> str:
    """Whole pieces, until there are that many bytes."""
    taken = []
    for piece in pieces:
        taken.append(piece)
        size -= len(piece)
        if size <= 0:
            break
    return "".join(taken)


class Generated:
    """English in shape only: 5,400 long words among the common short ones, by Zipf's law."""

    description = "generated"

    def __init__(self) -> None:
        self.random = random.Random(1979)
        built = ["".join(parts) for parts in product(PREFIXES, STEMS, SUFFIXES)]
        self.random.shuffle(built)
        self.vocabulary = COMMON + built
        self.weights = list(accumulate(1 / rank for rank in range(1, len(self.vocabulary) + 1)))

    def words(self, least: int, most: int) -> str:
        count = self.random.randint(least, most)
        return " ".join(self.random.choices(self.vocabulary, cum_weights=self.weights, k=count))

    def sentences(self, most: int) -> str:
        count = self.random.randint(1, most)
        texts = (f"{self.words(3, 12).capitalize()}, {self.words(3, 14)}." for _ in range(count))
        return "".join(textwrap.fill(text, 64) + "\n" for text in texts)

    def paragraphs(self) -> Iterator[str]:
        while True:
            yield self.sentences(9)

    def manual_page(self) -> str:
        name = self.random.choice(STEMS)
        page = f".TH {name.upper()} 1\n.SH NAME\n{name} \\- {self.words(3, 6)}\n"
        page += f".SH SYNOPSIS\n.B {name}\n[ option ] ...\n.I file\n.SH DESCRIPTION\n"
        for _ in range(3):
            page += f".I {name}\n{self.sentences(2)}\\fB{self.words(1, 2)}\\fR\n"
            page += f"{self.sentences(2)}.PP\n"
        for letter in self.random.sample("abcdefghij", 5):
            page += f".TP\n.B \\-{letter}\n{self.sentences(2)}"
        return page + f'.SH "SEE ALSO"\n.IR {name} (5)\n.SH BUGS\n{self.sentences(2)}'

    def manual_pages(self) -> Iterator[str]:
        while True:
            yield self.manual_page()


class Corpus:
    """The plain text lines of the documents in a folder, and its manual pages, repeated."""

    def __init__(self, folder: Path) -> None:
        self.description = f"from {folder}"
        paths = sorted(p for p in folder.rglob("*") if re.fullmatch(r"\.(ms|\d[a-z]*)", p.suffix))
        texts = [path.read_text("ascii", "ignore") for path in paths if path.is_file()]
        self.pages = [text for text in texts if text.startswith(".TH")]
        plain = re.compile(r"^[A-Za-z][A-Za-z ,.;()'-]{20,}\n", re.M)
        self.lines = [line for text in texts for line in plain.findall(text)]
        if not self.pages or not self.lines:
            raise ValueError(f"{folder} has no manual pages (NAME.1 and so on)")

    def paragraphs(self) -> Iterator[str]:
        return cycle("".join(self.lines[at : at + 10]) for at in range(0, len(self.lines), 10))

    def manual_page(self) -> str:
        """The one of median length."""
        return sorted(self.pages, key=len)[len(self.pages) // 2]

    def manual_pages(self) -> Iterator[str]:
        return cycle(self.pages)


PAGE_LAYOUT = """\
.de hd
'sp 0.5i
.tl ''- % -''
'sp 0.3i
..
.de fo
'bp
..
.wh 0 hd
.wh -1i fo
.hy 1
"""


def prose(source: Generated | Corpus, size: int) -> str:
    return PAGE_LAYOUT + take((".sp\n.ti 3n\n" + text for text in source.paragraphs()), size)
