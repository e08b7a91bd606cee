"""The page's name for each option that a message gives as a command's flag."""

import re

from kokoh.core.language import say

CONTROLS = {
    "--as": say("Forces"),
    "--x": say("Case in x"),
    "--y": say("Case in y"),
    "--hazard": say("Hazard level"),
    "--record": say("Name of the record"),
    "--overwrite": say("Take the export's"),
    "--keep": say("Keep mine"),
    "--by-order": say("By order, from the bottom up"),
    "--seismic": say("It is an earthquake"),
    "--units": say("Units of the tables"),
    "--base": say("Base floor"),
    "--modal": say("Modal case"),
    "--angle": say("Angles"),
    "--joints": say("Joints of the floors"),
    "--levels": say("Levels of the floors"),
    "--unit": say("Unit of the accelerations"),
    "--time-step": say("Time step"),
    "--channel": say("Channel"),
}
_FLAG = re.compile(r"(?<![\w-])(--[a-z]+(?:-[a-z]+)?)(?: (?:CASE|STORY)\b)?")


def with_controls(text: str, lang: str) -> str:
    def named(found: re.Match[str]) -> str:
        control = CONTROLS.get(found[1])
        return f"“{control.render(lang)}”" if control else found[0]

    return _FLAG.sub(named, text)
