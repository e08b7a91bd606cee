"""Each member's ratio and status, with where it stands."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from kokoh.reporting.members.ratings import Assessment, Rating, assessments
from kokoh.reporting.parts.page import Page
from kokoh.reporting.structure.members import structure_of
from kokoh.web.plan.figures import MOST_LACKING


def rated_members(page: Page, address: Callable[[str, Rating], str]) -> dict[str, Any]:
    """Under the last procedure that rates them, at each one's worse hazard, the worst first.

    `address` gives that of the trace of a value.
    """
    structure = structure_of(page.result.plain, with_rigidity=False)
    if not (structure and (found := assessments(page))):
        return {"title": "", "members": []}
    assessment = found[-1]
    spots = {(each.kind, each.label): each.spots for each in structure.members}
    lacking = Counter(text for each in assessment.governing for text in assessment.lacks(each))
    return {
        "title": assessment.title,
        "lacking": [text for text, _ in lacking.most_common(MOST_LACKING)],
        "members": [
            {
                "kind": each.kind,
                "label": each.label,
                "mark": each.mark,
                "story": each.story,
                "spots": spots[each.kind, each.label],
                "status": each.status,
                "ratio": each.ratio,
                "text": each.ratio_text(page.lang) if each.ratio is not None else "",
                "cause": _cause(assessment, each),
                "trace": address(f"placed_{each.kind}.{assessment.spec['cited']}", each),
            }
            for each in assessment.governing
        ],
    }


def _cause(assessment: Assessment, rating: Rating) -> str:
    words = [assessment.action_text(rating), str(rating.hazard), *assessment.lacks(rating)[:3]]
    return "; ".join(filter(None, words))
