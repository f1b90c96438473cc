"""The benchmarks' verdict, on made-up times."""

from itertools import chain, cycle, repeat

import pytest

from tests.benchmarks.measure import Comparison


@pytest.mark.parametrize(
    ("ours", "peer", "is_slower"),
    [
        pytest.param(repeat(1), repeat(1), False, id="steady"),
        pytest.param(chain([9] * 7, repeat(1)), repeat(1), False, id="a long bad spell"),
        pytest.param(cycle([1, 9, 4]), cycle([1, 9, 4]), False, id="a busy machine"),
        pytest.param(cycle([1.4, 1.6, 1.6]), repeat(1), False, id="at the ceiling"),
        pytest.param(repeat(2), repeat(1), True, id="twice as slow"),
        pytest.param(repeat(2), chain([9, 9], repeat(1)), True, id="slow, with an unlucky peer"),
    ],
)
def test_a_slowdown_fails_and_noise_does_not(ours, peer, is_slower):
    comparison = Comparison("work", ours.__next__, peer.__next__, target=1, ceiling=1.5)
    assert comparison.measure()[1] == is_slower
