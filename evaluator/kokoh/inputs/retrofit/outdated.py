"""What a file says of today's building, and so cannot say of the one that a plan would make."""

from functools import lru_cache

from kokoh.core.errors import Problem
from kokoh.core.language import say
from kokoh.core.nodes import SANITY, Node
from kokoh.engine.building import Building
from kokoh.formulas.arrays import cells_of
from kokoh.inputs.layout.placing import PLAN
from kokoh.inputs.layout.pushes import name_pushes
from kokoh.inputs.layout.section import RETROFIT
from kokoh.packs.rulebook import Rulebook
from kokoh.packs.value_checks import GIVEN

REVIEWED = "retrofit.answers_hold"
# Rules of the retrofit pack carry these forward, under the second name.
_CARRIED = {
    "story.weight": "today.weight",
    "story.mass": "today.mass",
    "building.weight": "today.total_weight",
    "building.type": "today.type",
}
_RESULTS = (
    "action.",
    "design.",
    "modal.",
    "linear.",
    "history.",
    "pushover.",
    "frame.pattern",
    "line.",
)
_SETTINGS = ("history.scaling", "history.fitted_", "pushover.pattern")
# Rules derive these from the layout only for a default or an exception, so what reads them holds.
_INDEPENDENT = ("building.type", "site.", "hazard.", "record.")
# No measure changes these, or a given one may show a fault that the layout does not.
_UNCHANGED = (
    *("diaphragm.", "building.length", "story.floor_area", "story.live_weight", "tier1.plan_width"),
    *("sni.opening_ratio", "sni.corner_projection", "story.shortest_column_ratio", "infill."),
    *("column.clear_height", "column.joint_offset", "measure.", "core.", "sni.rho"),
    *("wall.length", "wall.height", "wall.aspect", "wall.unsupported_"),
    *("story.dead_load", "story.seismic_load", "foundation."),
    *("sni.allowable_drift", "sni.drift_limit", "sni.height_limit"),
)
# No rule derives these, but they speak of every column and wall, and so of the new ones.
_OF_ALL_MEMBERS = (
    *("tier1.load_path", "tier1.column_dowels", "tier1.wall_dowels", "tier1.transfer_to_walls"),
    *("tier1.wall_anchorage", "tier1.foundation_ties", "tier1.pile_caps", "tier1.coupling_beams"),
)


def keep_what_holds(building: Building) -> None:
    if building.round:
        _set_aside(building)
    elif "measure.kind" not in building.given:  # answers on a plan say nothing of today
        nodes = building.rulebook.nodes
        for name in [name for name in building.answers if nodes[name].pack == RETROFIT]:
            del building.answers[name]


def _set_aside(building: Building) -> None:
    """Take out the figures and the passes that the measures outdate, and say which."""
    nodes = building.rulebook.nodes
    for name, carried in _CARRIED.items():
        allowed = nodes[carried].choices
        cells = cells_of(building.given[name].value) if name in building.given else []
        if cells and (not allowed or all(cell in allowed for cell in cells)):
            building.given[carried] = building.given.pop(name)
    figures = [name for name in building.given if _is_outdated(building, nodes[name])]
    for name in figures:
        del building.given[name]
        building.doubted.pop(name, None)
    for axis in ("action", "line", "curve", "step", "mode"):
        if not any(axis in nodes[name].axes for name in building.given):
            building.labels.pop(axis, None)
    name_pushes(building, has_infill=bool(building.labels["placed_infill"]))
    if figures:
        message = say(
            "These describe the building as it stands, so the planned round works them out anew: "
            "{names}.",
            names=", ".join(figures),
        )
        building.warnings.append(Problem(None, message))
    if passes := _withdraw_passes(building):
        message = say(
            "These were passed for the building as it stands, so they are open in the planned "
            "round: {names}. If they still hold, answer {id} with C and a note.",
            names=", ".join(passes),
            id=REVIEWED,
        )
        building.warnings.append(Problem(None, message))


def _is_outdated(building: Building, node: Node) -> bool:
    if node.id.startswith(_RESULTS):
        return not node.id.startswith(_SETTINGS) and node.type != "record"
    if not node.is_number or node.id.startswith(_UNCHANGED):
        return False
    if node.id.startswith(("column.", "beam.", "wall.")):  # a mark's own figures, but for forces
        supplier = building.rulebook.nodes.get(node.supplier)
        return bool(supplier and supplier.pack != RETROFIT)
    return _rests_on_members(building.rulebook, node.id)


@lru_cache(maxsize=4096)
def _rests_on_members(rulebook: Rulebook, name: str) -> bool:
    if name.startswith(_INDEPENDENT):
        return False
    reads = rulebook.nodes[name].reads
    return name == PLAN or any(_rests_on_members(rulebook, each) for each in reads)


def _withdraw_passes(building: Building) -> list[str]:
    reviewed = building.answers.get(REVIEWED, {}).values()
    if reviewed and all(each.status == "C" and each.says_why for each in reviewed):
        return []
    withdrawn = []
    for name, answers in list(building.answers.items()):
        node = building.rulebook.nodes[name]
        # A figure that was confirmed against the layout is compared with the altered one.
        is_kept = node.category in (SANITY, "scope", RETROFIT) and not name.startswith(GIVEN)
        if node.kind != "check" or is_kept:
            continue
        is_of_all = name in _OF_ALL_MEMBERS or node.category in ("tier2", "tier3")
        if is_of_all or _rests_on_members(building.rulebook, name):
            kept = {at: each for at, each in answers.items() if each.status not in ("C", "N/A")}
            withdrawn += [name] if len(kept) < len(answers) else []
            building.answers[name] = kept
            if not kept:
                del building.answers[name]
    return withdrawn
