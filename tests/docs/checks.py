"""Holds a page against the project. Each check yields what is wrong, and nothing if all is well."""

import functools
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pages

SOURCE, BUILD = map(Path, sys.argv[1:3])
CLI = Path(os.environ["QUADRILLE_CLI"])
ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "", "PATH": f"{CLI.parent}:{os.environ['PATH']}"}
# The files that an example may read without making them.
FILES = {"family.txt": "123\n", "q.txt": "1 2 0\n0 1 0\n0 0 3\n"}
RUNNABLE = re.compile(r"((echo|printf|cat) .*\| *)?quadrille-cli ", re.S)


def run(*words, folder=None):
    return subprocess.run(words, cwd=folder, env=ENVIRONMENT, encoding="utf-8", errors="replace",
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


@functools.cache
def help_of(*words):
    """Returns the text, or None where the program has no such command."""
    result = run(*words, "--help")
    return result.stdout if result.returncode == 0 else None


def cli_commands():
    listing = help_of("quadrille-cli").split("\n\n")[1]
    return [line.split()[0] for line in listing.splitlines()[1:]]


def options_in(text):
    return set(re.findall(r"(?<![\w-])(--[a-z][\w-]*|-[a-zA-Z])(?![\w-])", text))


def check_usage(program, words):
    """The command and its options are in the program's own help."""
    command = words[:1] if words and re.fullmatch("[a-z][a-z-]*", words[0]) else []
    known = help_of(program, *command)
    if known is None:
        yield f"{program} has no command {command[0]}"
        return
    for option in sorted(options_in(" ".join(words)) - options_in(known)):
        yield f"{' '.join([program, *command])} has no option {option}"


def check_example(command, folder):
    # Flatpak takes the @@ away.
    result = run("bash", "-o", "pipefail", "-c", command.text.replace(" @@", ""), folder=folder)
    if command.status is not None:
        wanted = [command.status]
    else:
        wanted = [0, 1, 3] if command.output is None else [0]
    if result.returncode not in wanted:
        yield f"the status is {result.returncode}: {result.stdout}"
    elif command.output is not None:
        pattern = ".*".join(map(re.escape, command.output.split("…")))
        if not re.fullmatch(pattern, result.stdout, re.S):
            yield f"the output is:\n{result.stdout}"


def check_dev(words):
    usage = help_of(str(SOURCE / "dev"))
    if not words or words[0].isupper():
        return
    if not re.search(rf"^  {re.escape(words[0])}\b", usage, re.M):
        yield f"./dev has no command {words[0]}"
    elif words[0] in ("test", "sanitize"):
        yield from check_meson(["test", *words[1:]])
    elif words[0] == "fuzz":
        for target in filter(str.islower, words[1:]):
            yield from check_path(f"tests/fuzz/fuzz-{target}.c")
    else:
        for option in options_in(" ".join(words)) - options_in(usage):
            yield f"./dev has no option {option}"


def check_meson(words):
    yield from check_usage("meson", [word for word in words if not word.startswith("-D")])
    line = " ".join(words)
    for name in re.findall(r"-D(\w+)=", line):
        if f'"name": "{name}"' not in (BUILD / "meson-info/intro-buildoptions.json").read_text():
            yield f"the build has no option {name}"
    for name in re.findall(r"--suite[ =](\S+)", line):
        if f'"quadrille:{name}"' not in (BUILD / "meson-info/intro-tests.json").read_text():
            yield f"there is no suite {name}"


def check_ninja(words):
    for target in words[2:] if words[:1] == ["-C"] else words:
        if f"\nbuild {target}:" not in (BUILD / "build.ninja").read_text():
            yield f"the build has no target {target}"


def check_flatpak(words):
    for name in re.findall(r"\bio\.[\w.]+", " ".join(words)):
        if name != os.environ["APP_ID"]:
            yield f"the application is not called {name}"
    if shutil.which("flatpak"):
        yield from check_usage("flatpak", words)


def check_path(path):
    if not (SOURCE / path).exists():
        yield f"there is no {path}"


def check_words(words):
    """What can be told of a command that would build or install."""
    program, *rest = words
    if program == "alias":
        yield from check_words(shlex.split(rest[0].partition("=")[2]))
    elif program == "./dev":
        yield from check_dev(rest)
    elif program == "quadrille-cli":
        yield from check_usage(program, rest)
    elif program in ("meson", "ninja", "flatpak"):
        yield from {"meson": check_meson, "ninja": check_ninja, "flatpak": check_flatpak}[program](rest)
    elif re.fullmatch(r"(tools|\.ci)/[a-z.-]+", program):
        yield from check_path(program)


def check_command(command, folder):
    # In prose, a single word names a command, and capitals stand for arguments.
    sketch = command.in_prose and (len(command.text.split()) < 3 or re.search(r"\b[A-Z]{3,}\b|…", command.text))
    if RUNNABLE.match(command.text) and not sketch:
        yield from check_example(command, folder)
    elif not command.in_prose and re.search(r"(^|[ /])quadrille-cli (?!=)", command.text):
        yield "this example cannot be run; begin it with quadrille-cli, or with a pipe from echo"
    elif not command.in_prose or re.match(r"(\./dev|meson|ninja|flatpak|quadrille-cli|tools/\S+) ", command.text):
        for part in command.text.replace("\\\n", " ").split("&&"):
            words = shlex.split(part, comments=True)
            yield from check_words(words) if words else ()


def check_link(path, target):
    name, _, anchor = target.partition("#")
    linked = path.parent / name if name else path
    if not linked.exists():
        yield f"there is no {name}"
    elif anchor and anchor not in pages.anchors(linked.read_text("utf-8")):
        yield f"there is no heading for {target}"


def check_page(path):
    page = path.read_text("utf-8")
    with tempfile.TemporaryDirectory() as folder:
        for name, contents in FILES.items():
            Path(folder, name).write_text(contents)
        for command in pages.commands(page):
            for fault in check_command(command, folder):
                yield f"line {command.line}: {command.text}: {fault}"
    for line, target in pages.links(page):
        for fault in check_link(path, target):
            yield f"line {line}: {fault}"


def limits_table():
    """The rows that the commands' --help makes."""
    users = {}
    for command in cli_commands():
        section = help_of("quadrille-cli", command).partition("\nLimits:\n")[2]
        for most, what in re.findall(r"^  (\d[\d ]*\d|\d)  +(.*)", section, re.M):
            users.setdefault((what, most.replace(" ", ",")), []).append(f"`{command}`")
    rows = ["| What | At most | Commands |", "|---|---|---|"]
    for (what, most), names in users.items():
        rows.append(f"| {what} | {most} | {'all' if len(names) == len(cli_commands()) else ', '.join(names)} |")
    return "\n".join(rows)


def check_reference(page):
    """The page on the command line has every command, option and limit."""
    if f"\n\n{limits_table()}\n\n" not in page:
        yield f"the table of limits should be:\n{limits_table()}"
    for command in cli_commands():
        if not re.search(rf"`{command}[ `]", page):
            yield f"{command} is missing"
        for option in options_in(help_of("quadrille-cli", command).splitlines()[0]) - options_in(page):
            yield f"{command} {option} is missing"


def check_help_examples():
    with tempfile.TemporaryDirectory() as folder:
        for command in cli_commands():
            example = help_of("quadrille-cli", command).splitlines()[-1].strip()
            for fault in check_example(pages.Command(0, example, status=0), folder):
                yield f"{example}: {fault}"
