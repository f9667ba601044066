"""Times the command line on inputs that are as hard as its limits allow.

Usage: bench_limits.py PROGRAM [WORD...]. With words, only the cases that contain one are run.
"""

import itertools
import os
import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

PROGRAM = str(Path(sys.argv[1]).resolve())
GIVE_UP_SECONDS = 15


def number(digits):
    return random.choice("123456789") + "".join(random.choices("0123456789", k=digits - 1))


def value(kind):
    """`kind` is a count of digits, or a text in which each # stands for a digit."""
    if isinstance(kind, int):
        return random.choice(["", "-"]) + number(kind)
    return "".join(number(1) if letter == "#" else letter for letter in kind)


def on(triples, d, kind):
    return f"d={d}; " + "+".join(f"({value(kind)})*({i},{j},{k})" for i, j, k in triples)


def dense(d, kind):
    return on(itertools.combinations(range(1, d + 1), 3), d, kind)


def cone(d, kind):
    """e1 ∧ ω. For an even d it is deficient, and its central element is made of long Pfaffians."""
    return on(((1, j, k) for j, k in itertools.combinations(range(2, d + 1), 2)), d, kind)


def double_cone(d, kind):
    """e1 ∧ ω + e2 ∧ e3 ∧ e4, with ω dense on all but e1."""
    return cone(d, kind) + "+(2,3,4)"


def star(d, kind):
    """e1 ∧ e2 ∧ u + e3 ∧ e4 ∧ v + e1 ∧ e3 ∧ w, which has rank 7 at most, whatever d is."""
    return on(((i, j, k) for i, j in [(1, 2), (3, 4), (1, 3)] for k in range(5, d + 1)), d, kind)


def matrix(rows, kind, columns=None):
    return "\n".join(",".join(value(kind) for _ in range(columns or rows)) for _ in range(rows))


def output(*words, text):
    return subprocess.run([PROGRAM, *words], input=text, text=True, check=True,
                          stdout=subprocess.PIPE).stdout


def moved(family, d, kind):
    """The same algebra in a dense basis."""
    Path("move").write_text(matrix(d, kind))
    return output("apply", "move", "-", text=family)


def symplectic(d, kind):
    return moved("+".join(f"(1,{j},{j + 1})" for j in range(2, d, 2)), d, kind)


def blocks(d, kind):
    return moved("+".join(f"({i},{i + 1},{i + 2})" for i in range(1, d - 1, 3)), d, kind)


def two_cones(d, kind):
    """e1 ∧ ω + e2 ∧ ω′, where the two forms share a third of the indices."""
    n = (d - 2) // 3
    return moved("+".join(f"(1,{i},{i + n})+(2,{i},{i + 2 * n})" for i in range(3, 3 + n)), d, kind)


def padded(d, kind):
    """A dense family of rank d − 1 in a dense basis."""
    return moved(dense(d - 1, kind).partition("; ")[2], d, kind)


def brackets(d, kind):
    return output("show", "brackets", "-", text=dense(d, kind))


def cases():
    """Each is a command, and for each {} in it the maker of an input with its arguments."""
    for family in (cone, 100, 10), (cone, 20, 1000), (padded, 100, 40), (double_cone, 100, 100):
        for command in "hints", "complete", "critical a1":
            yield command + " {}", family
    for family in (dense, 100, 10), (dense, 100, 150), (dense, 20, 25000), (dense, 100, "##/##"):
        for command in "prune", "algebra", "export --format gap":
            yield command + " {}", family
    for family in (cone, 100, 1000), (cone, 20, 27000), (cone, 10, 100000):
        yield "rank {}", family
    for family in (double_cone, 100, 1000), (star, 100, 50000):
        yield "hints {}", family
    for maker in symplectic, blocks, two_cones:
        for d, digits in (20, 1), (20, 15), (11, 100):
            yield "classify {}", (maker, d, digits)
    for family in (dense, 20, 1000), (dense, 7, 2000), (symplectic, 7, 600):
        yield "classify {}", family
    for family in (cone, 100, 100), (padded, 100, 20):
        yield "algebra {}", family
    for family in (dense, 100, 2), (dense, 20, 1300):
        yield "show free-kernel {}", family
    yield "show free-form {}", (dense, 100, 100)
    for q in (matrix, 100, 20), (matrix, 20, 13000):
        yield "hat {}", q
    for d, digits in (100, 100), (100, 800), (20, 24000):
        yield "apply {} {}", (matrix, d, digits), (dense, d, 10)
    for d, digits in (100, 10), (20, 700):
        yield ("isometry {} {} --json --x {}", (matrix, d, digits), (dense, d, 10),
               (matrix, d * (d - 1) // 2, 1, d))
    yield "minors {}", (dense, 6, 1)
    yield "recognise {}", (brackets, 32, 1000)
    yield "export --format png {}", (dense, 30, 1)
    for kind in "#+#*sqrt(2)+#*sqrt(3)+#*sqrt(5)+#*I", "#+#*t", "#*s+#*t+#*u+#*w", "#*t^100+#":
        for d in 20, 60:
            yield "rank {}", (dense, d, kind)
            yield "hints {}", (cone, d, kind)
        yield "apply {} {}", (matrix, 20, kind), (dense, 20, 1)
    for kind in "#+#*t", "#*t^100+#", "#+#*sqrt(2)*t":
        for family in (dense, 8, kind), (cone, 21, kind):
            yield "strata {}", family


def name_of(maker, *arguments):
    return f"{maker.__name__}({', '.join(map(str, arguments))})"


def file_of(recipe):
    path = Path(name_of(*recipe).replace("/", "÷"))
    if not path.exists():
        random.seed(path.name)
        path.write_text(recipe[0](*recipe[1:]))
    return f"./{path}"


def measure(command, recipes):
    files = map(file_of, recipes)
    words = [next(files) if word == "{}" else word for word in command.split()]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [PROGRAM, *words], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (GIVE_UP_SECONDS,) * 2))
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    ending = "stopped" if done.returncode < 0 else "refused" if done.returncode == 2 else ""
    return seconds, ending


def main():
    for command, *recipes in cases():
        title = command.format(*(name_of(*recipe) for recipe in recipes))
        if any(word in title for word in sys.argv[2:] or [""]):
            seconds, ending = measure(command, recipes)
            print(f"{seconds:6.2f} s {ending:8}{title}", flush=True)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main()
