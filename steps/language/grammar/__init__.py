"""The grammar: ordinary German in, plain sentences out.

A text becomes `words` with meanings from the `lexicon`. Its `clauses` are matched, in any order,
against the `phrases` of the topics and the names of the figures. Every word must find a role.
"""
