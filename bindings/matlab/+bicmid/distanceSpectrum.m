function spectrum = distanceSpectrum(code, varargin)
%DISTANCESPECTRUM Count the error events of a convolutional or repetition code.
%   spectrum = bicmid.distanceSpectrum(linkOrCode) has free_distance, and a row for each distance that occurs in
%   distance, paths and info_weight. The events start within spectrum_info_bits bits, by which a union bound divides.
%     'Terms'  the consecutive distances, from the free distance on; 20 by default
%
%   Example:
%     spectrum = bicmid.distanceSpectrum('convolutional', 'Terms', 4);
%     [spectrum.distance spectrum.paths spectrum.info_weight]
%
%   See also bicmid.bound.
bicmid.internal.required(nargin, 'code');
options = bicmid.internal.options(varargin, 'Terms', 20);
[ids, owner] = bicmid.internal.codeOf(code); %#ok<ASGLU>
spectrum = bicmid_mex('code_spectrum', ids{:}, options.Terms);
end
