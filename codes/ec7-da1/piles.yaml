# Set A1 goes with R1, and set A2 with R4. The strength of the ground is not factored.
parameters:
  pile_gamma_base:
    basis: public-transcription
    ELU:
      A1: {otherwise: 1.25, driven: 1, cfa: 1.1}
      A2: {otherwise: 1.6, driven: 1.3, cfa: 1.45}
  pile_gamma_shaft: {ELU: {A1: 1, A2: 1.3}, basis: public-transcription}
  pile_gamma_tension: {ELU: {A1: 1.25, A2: 1.6}, basis: public-transcription}
