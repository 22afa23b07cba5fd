function n = fastFftLength(least)
%FASTFFTLENGTH The smallest length from least on that has no prime factor above 13, and so a fast FFT.
%   Example:
%     n = bicmid.fastFftLength(1021)
%
%   See also bicmid.Equalizer, bicmid.Ofdm.
bicmid.internal.required(nargin, 'least');
n = bicmid_mex('fast_fft_length', least);
end
