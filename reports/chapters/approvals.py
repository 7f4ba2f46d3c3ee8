"""Which of a report's rules a reviewer has approved."""

from collections.abc import Sequence

from coreengine.api import LinkedRule, Paragraph, Results, Status

from ..blocks import Grid, Listing, Section


def approval_texts(rules: Sequence[LinkedRule], approvals: bytes | None) -> tuple[dict[str, str], dict[str, str]]:
    """What to say of each rule, and the reviewers' names by the fingerprints of their certificates."""
    if not approvals:
        return {}, {}
    from ..signing.approvals import approvals_of

    found = approvals_of(rules, approvals)
    texts: dict[str, list[str]] = {}
    for a in found:
        text = {
            "approved": f"approved by {a.reviewer} on {a.date}",
            "ended": f"changed since the review by {a.reviewer} on {a.date}",
            "invalid": "the signature on its review is not valid",
        }
        texts.setdefault(a.rule, []).append(text[a.state])
    return {rule: "; ".join(said) for rule, said in texts.items()}, {
        a.fingerprint: a.reviewer for a in found if a.reviewer
    }


def approval_sections(results: Results, approvals: bytes | None) -> list[Section]:
    rules = list({c.linked: None for c in results.checks if c.linked and c.status is not Status.NOT_APPLICABLE})
    texts, reviewers = approval_texts(rules, approvals)
    if not texts:
        return [Section("Approval of the rules", [Paragraph("None of the rules used carries a reviewer's approval.")])]
    opening = (
        "An approval is a reviewer's signature on a rule with all its steps, parameters and rule functions, and ends "
        "when any of them changes. The signatures are attached as approvals.json. A name proves nothing by itself: "
        "compare the fingerprint with that of the reviewer's certificate."
    )
    rows = [(rule.text.title, rule.id, texts.get(rule.id, "not approved")) for rule in rules]
    people = [(name, Listing(fingerprint)) for fingerprint, name in reviewers.items()]
    blocks = [
        Paragraph(opening),
        Grid("The rules used, and their approvals", ("Check", "Rule", "Approval"), rows, (38, 24, 38)),
    ]
    blocks += [Grid("Reviewers", ("Name", "SHA-256 of the certificate"), people, (35, 65))] if people else []
    return [Section("Approval of the rules", blocks)]
