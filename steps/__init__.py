"""The German sentences, one module a topic.

`language` is what sentences are made with; `runner` collects, checks and reports feature files.
pytest imports this package in every project where it is installed, so it imports nothing itself.
"""
