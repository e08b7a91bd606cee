"""Reading a ground-motion file. A unit or time step is never assumed."""

import math
from pathlib import Path

from kokoh.core.errors import KokohError, Place, Refusal, error
from kokoh.core.files import MEGABYTE, decode, read_bytes
from kokoh.core.language import say
from kokoh.inputs.motions.network_formats import network_channels
from kokoh.inputs.motions.plain_formats import PlainRecord
from kokoh.inputs.motions.record_text import RawRecord
from kokoh.inputs.motions.record_units import UNITS, unit_named
from kokoh.inputs.motions.unread_formats import unread_format
from kokoh.solvers.motion import GRAVITY, Record

MOST_BYTES = 10 * MEGABYTE
MOST_POINTS = 200_000
STEP_RANGE = (1e-5, 0.1)  # s
LARGEST_PGA = 10.0  # g; over twice the largest ever recorded


def read_record(
    path: Path, unit: str | None = None, time_step: float | None = None, channel: int | None = None
) -> Record:
    """`unit` and `time_step` (s) fill in what the file does not state, and must not differ.

    `channel` counts from 1, and picks one of several components.
    """
    try:
        series = _chosen(_channels(read_bytes(path, MOST_BYTES), str(path)), channel)
        if not 2 <= series.values.size <= MOST_POINTS:
            raise _wrong_length()
        factor = _unit_factor(series, unit)
        record = Record(path.name, _step(series, time_step), series.values * factor)
    except Refusal as refusal:
        raise error(Place(str(path)), refusal.message) from None
    record.acceleration.flags.writeable = False
    return record


def refuse_unless_record(content: bytes, file: str) -> None:
    try:
        if len(content) > MOST_BYTES:
            raise Refusal(say("The file is over the limit of {mb} MB.", mb=MOST_BYTES / MEGABYTE))
        _channels(content, file)
    except Refusal as refusal:
        raise error(Place(file), refusal.message) from None


def _channels(content: bytes, file: str) -> list[RawRecord]:
    text = decode(content)
    try:
        if "\0" in text or text.startswith("PK\x03"):
            raise Refusal(say("This is not a text file. Save the record as text or CSV."))
        if text.count("\n") > 3 * MOST_POINTS:
            raise _wrong_length()
        lines = PlainRecord(file, text)
        return network_channels(lines) or [lines.series()]
    except (KokohError, Refusal):
        # Only now, so that columns cut from such a file may keep its header.
        if advice := unread_format(content):
            raise Refusal(advice) from None
        raise


def _chosen(channels: list[RawRecord], number: int | None) -> RawRecord:
    if number is None and len(channels) == 1:
        return channels[0]
    if number is not None and 1 <= number <= len(channels):
        return channels[int(number) - 1]
    if len(channels) == 1:
        raise Refusal(say("The file holds one component. Leave out the channel."))
    names = (f"{at} = {each.component or '?'}" for at, each in enumerate(channels, 1))
    raise Refusal(
        say(
            "The file holds {count} channels: {channels}. Choose one with --channel, or as the "
            "record's x_channel or y_channel in the building file.",
            count=len(channels),
            channels=", ".join(names),
        )
    )


def _wrong_length() -> Refusal:
    return Refusal(say("A record must have from 2 to {most} points.", most=MOST_POINTS))


def _unit_factor(series: RawRecord, typed: str | None) -> float:
    peak = float(abs(series.values).max())
    unit = series.unit if typed is None else unit_named(typed)
    if unit is None:
        raise Refusal(
            say(
                "The file states no unit; its peak is {peak}. Give one of {units}, "
                "with --unit or as the record's unit in the building file.",
                peak=peak,
                units=", ".join(UNITS),
            )
        )
    if series.unit and UNITS[series.unit] != UNITS[unit]:
        raise Refusal(
            say(
                "The file is in {stated}, but {given} was given. Leave out the unit.",
                stated=series.unit,
                given=unit,
            )
        )
    pga = peak * UNITS[unit] / GRAVITY
    if not 1e-9 < pga <= LARGEST_PGA:
        raise Refusal(
            say(
                "In {unit}, the peak is {pga} g, which is no ground motion. Check the unit.",
                unit=unit,
                pga=pga,
            )
        )
    return UNITS[unit]


def _step(series: RawRecord, given: float | None) -> float:
    stated = series.time_step
    step = given if stated is None else stated
    if step is None:
        raise Refusal(
            say(
                "The file states no time step. Give it with --time-step, "
                "or as the record's time_step in the building file."
            )
        )
    if given is not None and stated is not None and not math.isclose(given, step, rel_tol=1e-3):
        raise Refusal(
            say(
                "The file's time step is {stated} s, but {given} s was given. Leave out the step.",
                stated=step,
                given=given,
            )
        )
    if not STEP_RANGE[0] <= step <= STEP_RANGE[1]:
        raise Refusal(
            say(
                "The time step is {step} s, and must be from {least} to {most} s.",
                step=step,
                least=STEP_RANGE[0],
                most=STEP_RANGE[1],
            )
        )
    return step
