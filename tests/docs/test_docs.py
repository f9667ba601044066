"""Usage: test_docs.py SOURCE_FOLDER BUILD_FOLDER

Runs the commands that the documentation shows, follows its links, and reports in TAP.
"""

import sys
import tempfile
from pathlib import Path

import checks

# Each is a page with one fault, and a part of the complaint that it must draw.
FAULTY = [
    ("```console\n$ quadrille-cli rank 123\nRank 2 of 3: full\n…\n```\n", "the output is"),
    ("```console\n$ quadrille-cli check 0\n…\n```\n", "the status is 1"),
    ("```console\n$ quadrille-cli rank 123\n…\n$ echo $?\n1\n```\n", "the status is 0"),
    ("```sh\nquadrille-cli rank 12 | cat\n```\n", "the status is 2"),
    ("```sh\ntime quadrille-cli rank 123\n```\n", "cannot be run"),
    ("    quadrille-cli rank absent.txt\n", "the status is 2"),
    ("Try `quadrille-cli rank 123 --fast`.", "the status is 2"),
    ("Try `quadrille-cli rank FAMILY --fast`.", "no option --fast"),
    ("Try `quadrille-cli rang`.", "no command rang"),
    ("Try `./dev install`.", "no command install"),
    ("Try `./dev flatpak --online`.", "no option --online"),
    ("Try `./dev test --suite none`.", "no suite none"),
    ("Try `./dev fuzz 60 none`.", "fuzz-none.c"),
    ("Try `meson setup build && meson install --where x`.", "no option --where"),
    ("Try `meson setup build -Dnone=1`.", "no option none"),
    ("Try `ninja -C build none`.", "no target none"),
    ("Try `flatpak run io.github.None`.", "not called"),
    ("Try `tools/none.sh build`.", "no tools/none.sh"),
    ("[a](none.md)", "no none.md"),
    ("# One\n\n[a](#two)", "no heading"),
]


def check_the_checks(reference):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "page.md")
        for page, complaint in FAULTY:
            path.write_text(page, "utf-8")
            if complaint not in "".join(checks.check_page(path)):
                yield f"{page!r} passed"
    for old, new in ("| 86,400 |", "| 86,401 |"), ("--threads", "--jobs"), ("`minimal", "`least"):
        if not any(checks.check_reference(reference.replace(old, new))):
            yield f"{new} passed for {old}"


def main():
    paths = [checks.SOURCE / "README.md", *sorted(checks.SOURCE.glob("docs/*.md"))]
    reference = (checks.SOURCE / "docs/command-line.md").read_text("utf-8")
    cases = {path.name: checks.check_page(path) for path in paths}
    cases["commands, options and limits"] = checks.check_reference(reference)
    cases["examples of --help"] = checks.check_help_examples()
    cases["faults are found"] = check_the_checks(reference)

    print(f"1..{len(cases)}")
    failed = False
    for number, (name, case) in enumerate(cases.items(), 1):
        faults = "\n".join(case)
        for line in faults.splitlines():
            print(f"# {line}")
        print(f"{'not ok' if faults else 'ok'} {number} {name}", flush=True)
        failed |= bool(faults)
    sys.exit(failed)


main()
