"""What random-man and random-ms share: seeded words, text lines and plain requests."""

import argparse
import random
from collections.abc import Callable

Maker = Callable[[], list[str]]

WORDS = r"""the of a in is to and for with that by on as it file page line tape disk shell
office difficult sufficient typesetting characteristic representation nevertheless directory
approximately intermediate documentation Quickly UNIX well-known 1979 (aside) it's end. why?
however, note: x=y+1 \-v \(em \(*a \fIslanted\fP \fBheavy\fR \s-2small\s0 \e""".split()

# Each of these shows state that a macro has left behind.
PROBES = (
    r"\fPback",
    r"\s0back",
    r"\fIopen",
    "a\tb\tc",
    r"joined\c",
    r"[\n(.i \n(.l \n(.f \n(.s \n(.v \n(.j \n(.o]",
)

REQUESTS = (
    ".br",
    ".sp",
    ".sp 3",
    ".sp .5",
    ".nf",
    ".fi",
    ".fi",
    ".in +3",
    ".in",
    ".ti 2",
    ".ll",
    ".ll -4",
    ".ft",
    ".ft B",
    ".ps",
    ".ps 8",
    ".vs",
    ".vs 14p",
    ".ce",
    ".ul",
    ".ne 6",
    ".bp",
    ".na",
    ".ad",
    ".ls 2",
    ".ls",
    ".ta 1i 2i",
    "",
)


class Writer:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def document(self) -> list[str]:
        raise NotImplementedError

    def pick(self, *choices: object) -> str:
        return str(self.random.choice(choices))

    def between(self, low: int, high: int) -> int:
        return self.random.randint(low, high)

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent

    def one_of(self, *makers: Maker) -> list[str]:
        return self.random.choice(makers)()

    def weighted(self, makers: dict[Maker, int]) -> list[str]:
        return self.random.choices(list(makers), list(makers.values()))[0]()

    def word(self) -> str:
        return self.pick(*WORDS)

    def words(self, low: int, high: int) -> str:
        return " ".join(self.word() for _ in range(self.between(low, high)))

    def argument(self) -> str:
        return self.word() if self.chance(80) else f'"{self.words(0, 3)}"'

    def arguments(self, low: int, high: int) -> str:
        return " ".join(self.argument() for _ in range(self.between(low, self.between(low, high))))

    def text(self) -> list[str]:
        lines = [self.words(1, 12) for _ in range(self.between(1, 4))]
        return [self.pick(*PROBES), *lines] if self.chance(25) else lines

    def request(self) -> list[str]:
        return [self.pick(*REQUESTS)]


def main(writer: type[Writer], description: str) -> None:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("seed", type=int)
    print("\n".join(writer(parser.parse_args().seed).document()))
