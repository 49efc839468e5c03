"""The second half of a run: try a check in every case, and keep the one that governs."""

from math import inf, isfinite

from wallcheck import results
from wallcheck.case import Case
from wallcheck.cases import Cases
from wallcheck.checks import Check, Measure, Requirement
from wallcheck.errors import NotCovered
from wallcheck.findings import Findings

_FINDINGS = (Measure, Requirement)


def measure(check: Check, cases: Cases, findings: Findings, situation: str, working: bool) -> list[Case]:
    """Add the check's worst result to the findings, and return the cases that it answered."""
    function, ratios, answered = check.function, [], []
    worst: tuple[float, Measure, Case] | None = None
    needs: dict[str, tuple[Requirement, Case]] = {}
    for case, _ in cases:
        peak = -1.0
        try:
            given = function(case)
            found = (given,) if isinstance(given, _FINDINGS) else () if given is None else tuple(given)
        except NotCovered as error:
            findings.gap(check.standard, check.mode, str(error))
            found = ()
        for finding in found:
            if not isinstance(finding, Measure):
                if not isfinite(finding.value):
                    raise ValueError(f"it required {finding.value}")
                if finding.text not in needs or finding.value > needs[finding.text][0].value:
                    needs[finding.text] = (finding, case)
                continue
            demand, capacity = finding.demand, finding.capacity
            # NaN fails these comparisons too.
            if not 0 <= demand < inf or not isfinite(capacity):
                raise ValueError(f"it gave a demand of {demand} against a capacity of {capacity}")
            ratio = demand / capacity if capacity > 0 else inf
            if ratio > peak:
                peak = ratio
            if worst is None or ratio > worst[0] * (1 + 1e-12) or (ratio == inf and demand > worst[1].demand):
                worst = (ratio, finding, case)
        ratios.append(peak)
        if peak >= 0:
            answered.append(case)
    for text, (need, case) in needs.items():
        earlier = findings.requirements.get((check, text))
        if earlier is None or need.value > earlier.value:
            findings.requirements[check, text] = results.required(check, need, case, working)
    if worst is not None:
        result = results.result(check, worst, cases, ratios, situation, working)
        before = findings.results.get(check)
        findings.results[check] = results.worse(before, result, worst[2].design.wall) if before else result
    return answered
