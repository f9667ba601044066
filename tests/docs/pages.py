"""Finds the commands, links and headings of a Markdown page."""

import re
from dataclasses import dataclass
from typing import Optional

FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)


@dataclass
class Command:
    line: int
    text: str
    in_prose: bool = False
    output: Optional[str] = None
    status: Optional[int] = None


def line_at(page, offset):
    return page.count("\n", 0, offset) + 1


def prose(page):
    """The page with its fenced blocks blanked, so that lines keep their numbers."""
    return FENCED.sub(lambda block: "\n" * block[0].count("\n"), page)


def console_commands(block, line):
    found = []
    for entry in re.finditer(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
        if entry[1] == "echo $?":
            found[-1].status = int(entry[2])
        else:
            found.append(Command(line + line_at(block, entry.start()), entry[1], output=entry[2]))
    return found


def commands(page):
    """Those of shell blocks, indented blocks and code spans, in the order of the page."""
    found = []
    for block in FENCED.finditer(page):
        line = line_at(page, block.start())
        if block[1] == "console":
            found += console_commands(block[2], line)
        elif block[1] in ("sh", "bash", "shell", ""):
            for entry in re.finditer(r"^(?:.*\\\n)*.+", block[2], re.M):
                found.append(Command(line + line_at(block[2], entry.start()), entry[0]))
    text = prose(page)
    for entry in re.finditer(r"^    (\S.*)|`([^`]+)`", text, re.M):
        words = (entry[1] or entry[2]).replace("\n", " ").replace("\\|", "|")
        found.append(Command(line_at(text, entry.start()), words, in_prose=not entry[1]))
    return sorted(found, key=lambda command: command.line)


def links(page):
    """The line and target of each relative link or image."""
    text = re.sub(r"`[^`\n]+`", "code", prose(page))
    for link in re.finditer(r"\]\(([^)\s]+)\)|\bsrc=\"([^\"]+)\"", text):
        target = link[1] or link[2]
        if not re.match(r"[a-z]+:", target):
            yield line_at(text, link.start()), target


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
