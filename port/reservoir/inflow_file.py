"""The 1990 programs' inflows, from a data file."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from hidrobas.errors import InputError
from hidrobas.hydrograph import ROUNDED
from hidrobas.message import Message
from hidrobas.tables.columns import DataFile, Field
from hidrobas.tables.hydrographs import checked_flows
from port.runtime.questions import Answers


def read_ordinates(file: DataFile, earlier: Mapping[str, Any]) -> Answers:
    """QE for the 1990 programs: the first NUINST flows of the file, which must be DT apart if it has times."""
    columns = file.read(Field("time", required=False), Field("inflow"))
    (times, flows), wanted, DT = checked_flows(columns), earlier["NUINST"], earlier["DT"]
    for row, (before, time) in enumerate(pairwise(times[:wanted]), 1):
        if abs(time - before - DT) > 2 * ROUNDED * DT or abs(time - times[0] - row * DT) > DT / 4:
            uneven = Message("falta un tiempo o el intervalo es irregular", "a gap or an uneven time")
            cause = uneven if row > 1 else Message("otro paso de tiempo", "another time step")
            times_apart = Message(
                f": este renglón viene {time - before:.6g} s después del anterior, y el paso DT es de {DT:g} s",
                f": this row comes {time - before:.6g} s after the last, and DT is {DT:g} s",
            )
            raise columns.refuse(row, cause + times_apart)
    holds = Message("{file} tiene {count} gastos", "{file} holds {count} flows", file=columns.file, count=len(flows))
    if len(flows) < wanted:
        raise InputError(holds + Message(f", y NUINST pide {wanted}", f", and NUINST asks for {wanted}"))
    if len(flows) > wanted:
        routed = Message(f"; solo se transitan los primeros {wanted}", f"; only the first {wanted} are routed")
        file.warn("unused-data", holds + routed)
    QE = flows[:wanted]  # PF 490; EF 490; PG 950; EG 890
    return {"QE": QE}
