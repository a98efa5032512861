"""Array kernels: what a battery does, slice by slice. Floats in kWh, kW and hours; no units."""
