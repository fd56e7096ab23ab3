"""A limit on work, counted in operations so that every machine stops at the same place."""

import math


class OutOfBudgetError(Exception):
    pass


class Budget:
    def __init__(self, limit: float = math.inf) -> None:
        self.limit = limit
        self.spent = 0

    def spend(self, operations: int = 1) -> None:
        self.spent += operations
        if self.spent > self.limit:
            raise OutOfBudgetError

    @property
    def share(self) -> float:
        return min(1.0, self.spent / self.limit)
