"""Results that are remembered only as long as the model they were computed from."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

_Owner = TypeVar("_Owner")
_Result = TypeVar("_Result")
_Others = ParamSpec("_Others")
_MOST = 32


def remembered(
    function: Callable[Concatenate[_Owner, _Others], _Result],
) -> Callable[Concatenate[_Owner, _Others], _Result]:
    """Cache on the first argument, weakly: `functools.cache` would keep every superseded model alive."""
    by_owner: WeakKeyDictionary[_Owner, dict[Hashable, _Result]] = WeakKeyDictionary()

    @wraps(function)
    def recall(owner: _Owner, /, *others: _Others.args, **named: _Others.kwargs) -> _Result:
        results, key = by_owner.setdefault(owner, {}), (others, *named.items())
        if (result := results.get(key)) is None:
            if len(results) >= _MOST:
                results.clear()
            result = results[key] = function(owner, *others, **named)
        return result

    return recall
