"""How long a case takes, and how time and memory grow with its census. Takes about a minute."""

import json
import random
import resource
import subprocess
import sys
import time
from statistics import median
from typing import Any

import rules
from rules.model.resolver.loading import MOST_PEOPLE
from studyapp.files.documents import read_yaml
from studyapp.paths import EXAMPLE_CASE
from studyapp.render.case_solution import narrate_answer

ASKED = ["minimum_contribution", "ratio_percentage", "rate_group", "top_heavy_ratio"]


def census(size: int) -> dict[str, Any]:
    """Employees who all differ, each with dates and three years of pay."""
    dice, people = random.Random(size), {}
    for number in range(size):
        born = dice.randint(1962, 2000)
        pay = dice.choice([dice.randint(30, 150)] * 9 + [dice.randint(170, 420)]) * 1000
        people[f"Employee {number}"] = {
            "born": f"{dice.randint(1, 12)}/{dice.randint(1, 28)}/{born}",
            "hired": f"{dice.randint(1, 12)}/1/{dice.randint(born + 21, 2022)}",
            "pay": {2023: pay - 4000, 2024: pay - 2000, 2025: pay},
        }
    basis = {"interest": "6%", "mortality_table": "applicable_2024"}
    return {
        "plan": {"formula": {"rate": "1.5%", "average_years": 3}, "basis": basis},
        "people": people,
        "assumptions": {"mortality_table": "applicable_2024", "salary_scale": "3%"},
        "valuation": {
            "date": "1/1/2026",
            "segment_rates": ["4.75%", "5.25%", "5.75%"],
            "assets": 0,
        },
        "ask": ASKED,
    }


def seconds_for(case: dict[str, Any]) -> tuple[float, float]:
    """Until it is answered, and until every solution is written too."""
    began = time.perf_counter()
    answers = rules.solve_case(case)
    answered = time.perf_counter()
    for answer in answers.values():
        narrate_answer(answer)
    return answered - began, time.perf_counter() - began


def probe(size: int) -> None:
    """In a process of its own, so that the peak of memory is this census's."""
    seconds_for(census(20))
    seconds = seconds_for(census(size))
    print(json.dumps([*seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024]))


def main() -> None:
    example = read_yaml(EXAMPLE_CASE)
    times = [seconds_for(example) for _ in range(12)][1:]
    seconds, told = map(median, zip(*times, strict=True))
    print(f"The example case: {seconds * 1000:.0f} ms; with solutions, {told * 1000:.0f} ms")
    each = {}
    for size in (100, 300, 1000):
        printed = subprocess.check_output([sys.executable, __file__, str(size)])
        seconds, told, peak = json.loads(printed)
        each[size] = seconds / size
        growth = f"{each[size] / each[100]:.2f}x the time for each of 100"
        print(f"{size:,} people valued and tested: {seconds:.1f} s, {growth}")
        print(f"  with solutions: {told:.1f} s, {peak:.0f} MB")
    too_many, began = census(MOST_PEOPLE + 1), time.perf_counter()
    try:
        rules.solve_case(too_many)
    except rules.RuleError:
        print(f"{MOST_PEOPLE + 1:,} people refused: {(time.perf_counter() - began) * 1000:.0f} ms")


if __name__ == "__main__":
    probe(int(sys.argv[1])) if sys.argv[1:] else main()
