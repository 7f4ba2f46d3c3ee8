"""Approvals: a reviewer's detached CMS signature over the digests of some rules."""

import asyncio
import base64
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from asn1crypto import cms
from pydantic import BaseModel, ValidationError
from pyhanko.sign.signers import Signer
from pyhanko.sign.validation import async_validate_detached_cms

from coreengine.api import Fault, InputError, LinkedRule, rule_digest

from .keys import common_name
from .trust import KEY_USAGE, is_trusted, trust_context


class _Statement(BaseModel):
    date: str
    rules: dict[str, str]
    signature: str = ""

    @property
    def signed_text(self) -> bytes:
        return json.dumps(["tunnelcheck: I approve these rules", 1, self.date, self.rules], sort_keys=True).encode()


class _File(BaseModel):
    format: Literal[1]
    approvals: list[_Statement]


@dataclass(frozen=True)
class Approval:
    """It has `ended` if the rule changed since. It is `invalid` if the signature is not over this entry."""

    rule: str
    state: Literal["approved", "ended", "invalid"]
    reviewer: str
    date: str
    fingerprint: str
    trusted: bool


def _read(content: bytes, name: str) -> _File:
    try:
        return _File.model_validate_json(content)
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"]))
        raise InputError(
            Fault(f"expected a file written by `rules approve`: {first['msg']}", name, field=field)
        ) from None


def _written(statements: Sequence[_Statement]) -> bytes:
    return _File(format=1, approvals=list(statements)).model_dump_json(indent=1).encode() + b"\n"


def merged(files: Mapping[str, bytes]) -> bytes:
    """Several files of approvals as one."""
    return _written([statement for name, content in files.items() for statement in _read(content, name).approvals])


def approve(rules: Sequence[LinkedRule], signer: Signer, date: str) -> bytes:
    """A file of approvals with one statement."""
    statement = _Statement(date=date, rules={rule.id: rule_digest(rule) for rule in rules})
    signature = asyncio.run(signer.async_sign_general_data(statement.signed_text, "sha256"))
    statement.signature = base64.b64encode(signature.dump()).decode()
    if _signer_of(statement, ()) is None:
        raise InputError("nothing was approved: the key does not belong to its certificate")
    return _written([statement])


def _signer_of(statement: _Statement, trusted: Sequence[Any]) -> tuple[str, str, bool] | None:
    try:
        signed = cms.ContentInfo.load(base64.b64decode(statement.signature, validate=True))["content"]
        status = asyncio.run(
            async_validate_detached_cms(
                statement.signed_text, signed, trust_context(trusted), key_usage_settings=KEY_USAGE
            )
        )
        who = common_name(status.signing_cert.subject), status.signing_cert.sha256.hex(), is_trusted(status)
    except Exception:  # a changed byte can break the parser in any way
        return None
    return who if status.intact and status.valid else None


def approvals_of(rules: Sequence[LinkedRule], content: bytes | None, trusted: Sequence[Any] = ()) -> list[Approval]:
    """For each of `rules` and each reviewer, the approval that holds, or else the last one."""
    by_id, digests = {rule.id: rule for rule in rules}, dict[str, str]()
    found: dict[tuple[str, str], Approval] = {}
    for statement in _read(content, "approvals.json").approvals if content else ():
        who = _signer_of(statement, trusted)
        reviewer, fingerprint, is_trusted = who or ("", "", False)
        for name in (name for name in statement.rules if name in by_id):
            digests[name] = digests.get(name) or rule_digest(by_id[name])
            same = digests[name] == statement.rules[name]
            state: Any = "invalid" if who is None else "approved" if same else "ended"
            if (name, fingerprint) not in found or found[name, fingerprint].state != "approved":
                found[name, fingerprint] = Approval(name, state, reviewer, statement.date, fingerprint, is_trusted)
    return list(found.values())
