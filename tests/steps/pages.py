"""`python -m tests.steps.pages` writes the manual's pages of sentences anew."""

from pathlib import Path

from battery_forecast_steps.topics import manual

FOLDER = Path(__file__).parents[2] / "docs/schritte"


def current():
    pages = manual.pages()
    return {FOLDER / f"{name}.md": manual.as_markdown([pages[name]]) for name in manual.PAGES}


if __name__ == "__main__":
    for path, text in current().items():
        path.write_text(text, "utf-8")
