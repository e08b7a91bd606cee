"""The mouse on the drawing of the plan editor."""


def spot(page, name):
    """Of a crossing such as B2, from where the names of its lines stand."""
    return page.locator("#paper").evaluate(
        """(paper, [letter, number]) => {
          paper.scrollIntoView({ block: "center" });
          const names = [...paper.querySelectorAll("text.name")];
          const box = (name) => names.find((e) => e.textContent === name).getBoundingClientRect();
          return [box(letter).x + box(letter).width / 2, box(number).y + box(number).height / 2];
        }""",
        list(name),
    )


def drag(page, start, end):
    page.mouse.move(*spot(page, start))
    page.mouse.down()
    page.mouse.move(*spot(page, end), steps=2)
    page.mouse.up()
