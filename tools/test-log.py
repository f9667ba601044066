"""Usage: test-log.py count|output LOG

Reads the JSON log of meson test, and prints the count of TAP cases or each program's output.
"""

import json
import re
import sys
from collections import Counter


def count_cases(program):
    cases = Counter()
    for line in program.get("stdout", "").splitlines():
        if re.match(r"ok\b.*# SKIP|not ok\b.*# TODO", line, re.IGNORECASE):
            cases["skipped"] += 1
        elif re.match(r"ok\b", line):
            cases["passed"] += 1
        elif re.match(r"not ok\b", line):
            cases["failed"] += 1

    # A crash, a timeout or a leak fails a program without failing a case.
    outcome = {"OK": "passed", "SKIP": "skipped"}.get(program["result"], "failed")
    if not cases or (outcome == "failed" and not cases["failed"]):
        cases[outcome] += 1
    return cases


def print_count(programs):
    total = sum(map(count_cases, programs), Counter())
    if total["skipped"]:
        print(f"{total['skipped']} skipped")
    print(f"{total['passed']} passed, {total['failed']} failed")
    return 1 if total["failed"] or not total["passed"] else 0


def print_output(programs):
    for program in programs:
        print(f"\n{program['name']}\n{program.get('stdout', '').rstrip()}")
    return 0


if __name__ == "__main__":
    command = {"count": print_count, "output": print_output}[sys.argv[1]]
    with open(sys.argv[2], encoding="utf-8") as log:
        sys.exit(command([json.loads(line) for line in log]))
