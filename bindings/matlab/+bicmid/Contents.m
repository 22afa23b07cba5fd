%BICMID Bit-interleaved coded modulation with iterative decoding. "help bicmid.NAME" has options and an example.
%
%   Links        Link, Transmitter, LinkChannel, Receiver, sim, threshold
%   Mappings     Mapping, Demapper, Modulation, Demodulator, Differential, DifferentialDetector, OrthogonalDetector
%   Codes        ConvolutionalCode, RepetitionCode, IrregularCode, TurboCode, LdpcCode, Matrix, Uncoded, Decoder,
%                Interleaver
%   Channels     Channel, Equalizer, Ofdm, MimoDetector, JointDemapper, fastFftLength
%   Information  jFunction, jInverse, priors, mutualInformation
%   EXIT charts  exitChart, detectorCurve, decoderCurve, trajectory, readChart, drawCurves, repetitionCurve,
%                checkCurve, segmentCurve, CurveTable, symbolGains, equivalentEsN0
%   Limits       capacity, capacityInverse, shannonLimit, outage
%   Bounds       bound, pairwiseError, distanceSpectrum, mappingProperties, llrDensity, llrHistogram
%   Design       designLink, designDegrees, designLabeling, designDoping, designSubcarriers, chooseLink
%   Other        build, version, randomBits, randomGaussian
