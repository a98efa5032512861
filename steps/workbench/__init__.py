"""The workbench: scenarios and studies in the browser, for people who do not use a terminal.

`pages` shows and collects, and `work` calculates, in processes that can be ended at any moment.
Neither holds a rule: verdicts come from the runner, and inputs and answers from the studies.
"""
