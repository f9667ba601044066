"""Runs a file's test functions and reports in TAP, the protocol that meson reads."""

import sys
import traceback


def main(namespace):
    """Runs each test_* function of `namespace`, or those whose names contain an argument."""
    tests = [
        test
        for name, test in namespace.items()
        if name.startswith("test_") and any(word in name for word in sys.argv[1:] or [""])
    ]
    if not tests:
        sys.exit("No test has such a name")

    print(f"1..{len(tests)}", flush=True)
    failed = False
    for number, test in enumerate(tests, 1):
        try:
            test()
            print(f"ok {number} {test.__name__}", flush=True)
        except Exception:
            failed = True
            for line in traceback.format_exc().splitlines():
                print(f"# {line}")
            print(f"not ok {number} {test.__name__}", flush=True)
    sys.exit(failed)
