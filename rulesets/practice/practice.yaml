format: 1
ruleset: practice
title: Criteria of tunnelling practice
version: "1"
uses: eurocode
statement: These criteria are in no code. Each names its source; a project should confirm that its client accepts them.
