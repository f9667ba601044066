"""Usage: test_released_commands.py ANSWERS

Each line of ANSWERS has a command, with the status and the JSON that a release gave for it. The
present program must give the same values under the same keys. It may add keys.
"""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

WORDING = {"reason", "message"}


def run(*words):
    result = subprocess.run([os.environ["QUADRILLE_CLI"], *words, "--json"], capture_output=True,
                            encoding="utf-8")
    return result.returncode, json.loads(result.stdout or "null")


def differences(old, new, path):
    if isinstance(old, dict) and isinstance(new, dict):
        if path.endswith(".parameters") and old != new:
            yield f"{path} was {old}, and is {new}"
        for key in old:
            if key not in new:
                yield f"{path}.{key} is gone"
            elif key not in WORDING:
                yield from differences(old[key], new[key], f"{path}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new)):
            yield from differences(*pair, f"{path}[{number}]")
    elif old != new or type(old) is not type(new):
        yield f"{path} was {old!r}, and is {new!r}"


def faults(released):
    words = shlex.split(released["command"])
    status, answer = run(*words)
    if status != released["status"]:
        yield f"the status was {released['status']}, and is {status}"
    elif words[0] == "find-q" and answer["exact"]:
        # Any Q will do that passes the test.
        if run("isometry", json.dumps({"matrix": answer["q"]}), *words[1:3])[0] != 0:
            yield "its Q is no isometry"
        answer["q"] = released["answer"]["q"]
    yield from differences(released["answer"], answer, "answer")


cases = [json.loads(line) for line in Path(sys.argv[1]).read_text("utf-8").splitlines()]
print(f"1..{len(cases)}")
failed = False
for number, case in enumerate(cases, 1):
    found = list(faults(case))
    for fault in found:
        print(f"# {fault}")
    print(f"{'not ok' if found else 'ok'} {number} {case['command']}")
    failed |= bool(found)
sys.exit(failed)
