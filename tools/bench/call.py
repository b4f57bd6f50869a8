# Prints the seconds that sdipy takes on a file's rows as a data frame, and a p-value.
import sys
import time

import pandas as pd
import sdipy

frame = pd.read_csv(sys.argv[1], parse_dates=["time"])
start = time.perf_counter()
result = sdipy.compare(frame, outcome="y")
print(time.perf_counter() - start, result.pairs["mcb_p_value"][0])
