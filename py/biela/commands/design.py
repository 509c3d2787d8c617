"""`biela design`."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

from biela.api import read_bytes
from biela.calc.check import VERDICTS
from biela.commands import about, write_outputs
from biela.locale import _, say
from biela.project.file import parse, read_project
from biela.project.result import Result, design_all
from biela.rebar.design import Design

HELP = "design every element of a project"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .biela.json project")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--pdf", metavar="F", help="write the calculation report")
    parser.add_argument("--dxf", metavar="F", help="write the drawings")


def _summary(design: Design[Any], lang: str) -> str:
    lines = [f"{say(design.heading, lang)}: {say(VERDICTS[design.status], lang)}", f"  {say(design.totals, lang)}"]
    lines += [f"  {say(group.title, lang)}: {say(group.chosen.label, lang)}" for group in design.groups]
    for check in design.checks:
        if check.status != "ok":
            load = f" ({say(check.load, lang)})" if check.load else ""
            lines.append(f"  [{say(VERDICTS[check.status], lang)}] {say(check.message, lang)}{load}")
    lines += [f"  {say(_('Not checked: {item}', item=item), lang)}" for item in design.not_checked]
    return "\n".join(lines)


def run(arguments: Namespace) -> int:
    lang = arguments.lang
    with about(arguments.file):
        project = read_project(parse(read_bytes(arguments.file)))
        designs = design_all(project)
    result = Result(project, designs)
    outputs = [(arguments.pdf, lambda: result.pdf(lang)), (arguments.dxf, lambda: result.dxf(lang))]
    write_outputs(outputs, [arguments.file])
    if arguments.json:
        print(json.dumps(result.data(lang), indent=1, allow_nan=False))
    else:
        print("\n\n".join(_summary(design, lang) for design in designs))
    return int(result.status == "fails")
