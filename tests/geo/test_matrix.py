import numpy as np
import pandas as pd
import pytest
from support.places import points

from hypercube_planner.engine import InputError
from hypercube_planner.engine.planning import Travel, travel_matrix


def read(rows, ids=("007", "8350104.10")):
    table = pd.DataFrame(rows, columns=["origin_id", "destination_id", "minutes"])
    return travel_matrix(
        points((0, 0), (1, 0), id=["A", "B"]),
        points((0, 0), (1, 0), id=list(ids)),
        origin_id="id",
        destination_id="id",
        travel=Travel(matrix=table),
    )


def test_ids_match_after_a_spreadsheet_has_had_them():
    rows = [("b ", 8350104.1, "4.5"), ("A", 7, "1"), ("A", 8350104.1, "2"), ("B", 7, "3")]
    assert read([(a.upper(), b, c) for a, b, c in rows]).table["minutes"].tolist() == [1, 2, 3, 4.5]


def test_ids_match_however_their_accents_are_encoded():
    rows = [(start, end, 1) for start in "AB" for end in ("Zoe\u0308", "x")]
    assert read(rows, ids=("Zo\u00eb", "x")).table["minutes"].tolist() == [1] * 4


def test_missing_and_empty_times_are_no_route():
    result = read([("A", "007", 1), ("B", "8350104.10", None), ("Z", "007", 5)])
    assert np.isnan(result.table["minutes"]).tolist() == [False, True, True, True]
    assert len(result.problems) == 3


def test_ids_that_differ_only_in_zeros_are_kept_apart():
    rows = [("A", "1", 1), ("A", "01", 2), ("B", "1", 3), ("B", "01", 4)]
    assert read(rows, ids=("1", "01")).table["minutes"].tolist() == [1, 2, 3, 4]
    with pytest.raises(InputError, match="never appear"):
        read([("A", 1.0, 1), ("B", 1.0, 2)], ids=("1", "01"))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (("A", "007", 2), "disagree with another row"),
        (("B", "007", -1), "are negative"),
        (("B", "007", "0,6,1"), 'not numbers .*"0,6,1"'),
        (("B", "007", 9999), "too long"),
    ],
)
def test_bad_times_are_refused(row, message):
    with pytest.raises(InputError, match=f'Layer "matrix", field "minutes".*{message}'):
        read([("A", "007", 1), ("B", "8350104.10", 1), row])


def test_a_place_that_the_matrix_never_names_is_refused():
    with pytest.raises(InputError, match=r'"origin_id": 1 of the 2 ids .*first: "B"'):
        read([("A", "007", 1), ("A", "8350104.10", 1)])
