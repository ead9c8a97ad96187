from difon.app.control.grid import cell


def cells_to(point, area, steps=3):
    """The numbers that lead the mouse grid from a screen's area to a point."""
    for _ in range(steps):
        number = next(number for number in range(1, 10) if cell(area, number).contains(point))
        area = cell(area, number)
        yield number
