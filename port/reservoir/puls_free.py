"""PULS-FREE.BAS: Puls's method over a free crest."""

from typing import TYPE_CHECKING

from hidrobas.reservoir.engine import LONG
from hidrobas.reservoir.rows import Row
from hidrobas.units import HM3
from port.reservoir import dialogs
from port.reservoir.crest_flow import gosub_salida_libre
from port.reservoir.data import FreeReservoir, Routing
from port.reservoir.driver import Driver
from port.reservoir.instants import gosub_instante_libre
from port.reservoir.memory import Memory
from port.reservoir.peaks_and_means import free_maxima, free_summary
from port.reservoir.refusals import require_water
from port.runtime.single import Single

if TYPE_CHECKING:
    from port.reservoir.puls_stretches import Steps


def transito(s: FreeReservoir, DT: float, inflows: list[float]) -> Routing:
    """Route the inflows (m³/s), DT seconds apart. The levels of `s` are measured from EVO."""
    m = Memory(DT, inflows)
    EL, QE, QS, V = m.EL, m.QE, m.QS, m.V
    with m.dating_failures():
        EL[1] = s.ELEVIN  # 880

        # 970
        V[1] = s.K * EL[1] ** s.N / HM3
        QS[1] = gosub_salida_libre(s, EL[1])

        # 980-990: this program alone leaves the first instant out of the volumes
        m.rows.append(Row(0, EL[1] + s.EVO, V[1], QE[1], QS[1]))

        root, ahead = 1 / s.N, _computed_ahead(s, DT, inflows)
        for I in range(2, m.NUINST + 1):  # 1000
            if known := ahead.get((I, V[I - 1], QS[I - 1])):
                V[I], EL[I], QS[I] = known
                gosub_instante_libre(s, m, I)
                continue

            # 1010: the volume is kept in hm³ between steps, and rounds each way
            V1 = V[I - 1] * HM3
            QS[I] = QS[I - 1]

            mean_inflow = (QE[I] + QE[I - 1]) / 2
            for X in range(4):  # 1020  # noqa: B007
                tried = QS[I]
                V2 = (mean_inflow - (QS[I] + QS[I - 1]) / 2) * DT + V1  # 1030
                require_water(V2)
                # 1040
                EL[I] = (V2 / s.K) ** root
                QS[I] = gosub_salida_libre(s, EL[I])
                if QS[I] == tried:  # any further pass would repeat this one
                    break

            # 1060
            V[I] = V2 / HM3
            gosub_instante_libre(s, m, I)
    return Routing(m.rows, free_summary(s, m.SQE, m.SQS, *free_maxima(s, m)))


def _computed_ahead(s: FreeReservoir, DT: float, inflows: list[float]) -> "Steps":
    if len(inflows) < LONG or not isinstance(DT, Single):
        return {}
    from port.reservoir.puls_stretches import steps_ahead

    return steps_ahead(s, DT, inflows)


_DRIVER = Driver("PULS", FreeReservoir, dialogs.FREE, transito)
route = _DRIVER.route
PROGRAM = _DRIVER.program
