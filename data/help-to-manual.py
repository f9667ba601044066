"""Usage: help-to-manual.py QUADRILLE_CLI

Prints the manual page, made from the program's --help so that the two always agree.
"""

import os
import subprocess
import sys

TERM_END = 20  # The column to which src/cli/help.c pads a term.


def ask(*arguments):
    """Returns the paragraphs that the program prints, each a list of lines."""
    environment = {**os.environ, "LC_ALL": "C"}
    text = subprocess.check_output([sys.argv[1], *arguments], env=environment, encoding="utf-8")
    return [paragraph.splitlines() for paragraph in text.split("\n\n")]


def roff(text):
    special = {"\\": r"\e", "-": r"\-", "'": r"\(aq", "^": r"\(ha", "~": r"\(ti"}
    return r"\&" + "".join(special.get(c, c) if c.isascii() else rf"\[u{ord(c):04X}]" for c in text)


def split_item(line):
    end = line.index(" ", TERM_END)
    return line[:end].strip(), line[end:].strip()


def write_items(lines):
    for term, meaning in map(split_item, lines):
        print(".TP", rf"\fB{roff(term)}\fR", roff(meaning), sep="\n")


def write_limits(lines):
    if lines:
        print(".PP", "Limits:", sep="\n")
    write_items(line for line in lines if line.startswith(" "))
    for note in (line for line in lines if not line.startswith(" ")):
        print(".PP", roff(note), sep="\n")


def write_command(name, common_options, common_limits):
    (usage, summary), arguments, _, limits, (_, example) = ask(name, "--help")
    print(f".SS {roff(name)}", roff(usage.removeprefix("Usage: ")), ".PP", roff(summary + "."), sep="\n")
    write_items(line for line in arguments if line not in common_options)
    write_limits([line for line in limits if line not in common_limits])
    print(".PP", "Example:", rf"\fB{roff(example.strip())}\fR", sep="\n")


def main():
    (usage, summary), commands, options, spellings, limits, (status, _) = ask("--help")
    print(f'.TH QUADRILLE-CLI 1 "" "{ask("--version")[0][0]}"', ".nh", ".ad l", sep="\n")
    print(".SH NAME", rf"quadrille-cli \- {summary[0].lower()}{summary[1:-1]}", sep="\n")
    print(".SH SYNOPSIS", roff(usage.removeprefix("Usage: ")), sep="\n")
    print(".SH DESCRIPTION", roff(spellings[0]), sep="\n")
    write_items(spellings[1:])
    print(".SH OPTIONS")
    write_items(options[1:])
    print(".SH COMMANDS")
    for name, _ in map(split_item, commands[1:]):
        write_command(name, options, limits)
    print(".SH LIMITS", "Every command has these, besides its own.", sep="\n")
    write_items(limits[1:])
    print(".SH EXIT STATUS", roff(status.removeprefix("Exit status: ")), sep="\n")
    print(".SH SEE ALSO", ".BR quadrille (1)", sep="\n")


main()
