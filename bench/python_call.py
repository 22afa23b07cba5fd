"""The Python side of python.cpp: prints the best time of a call in microseconds, and its first LLR."""
import time
import timeit

import numpy as np

import bicmid

SYMBOLS = 100000
CALLS = 100

received = bicmid.random_gaussian(2 * SYMBOLS, stream=0).view(np.complex64)
prior = bicmid.random_gaussian(4 * SYMBOLS, stream=1)
demapper = bicmid.Demapper("qam16-gray")
times = timeit.repeat(lambda: demapper.run(received, 0.25, prior=prior), timer=time.thread_time, number=CALLS, repeat=5)
print(1e6 * min(times) / CALLS, demapper.run(received, 0.25, prior=prior)[0])
