'--dask needs Dask. Install it with: pip install "dask[distributed]"': '--dask memerlukan Dask. Pasang dengan: pip install "dask[distributed]"'
"No Dask scheduler answers at {address}. Give the address that `dask scheduler` prints, or local for this machine.": "Tidak ada scheduler Dask yang menjawab di {address}. Berikan alamat yang dicetak `dask scheduler`, atau local untuk komputer ini."
"The Dask worker {worker} does not have Kokoh {version}. Install it there.": "Worker Dask {worker} tidak memiliki Kokoh {version}. Pasang di sana."
"The Dask worker {worker} does not see {path}. Put the buildings and the output folder on a drive that every machine has at the same path.": "Worker Dask {worker} tidak melihat {path}. Taruh berkas bangunan dan folder keluaran di drive yang ada pada lokasi yang sama di semua komputer."
"The worker failed on this building ({cause}).": "Worker gagal pada bangunan ini ({cause})."
