function equivalent = equivalentEsN0(esn0, powerGains, varargin)
%EQUIVALENTESN0 The Es/N0 at which AWGN has the mean Gaussian capacity of some subcarriers.
%   equivalent = bicmid.equivalentEsN0(esn0, powerGains) takes their squared magnitudes.
%     'Powers'  their sent powers; 1 by default
%
%   Example:
%     bicmid.equivalentEsN0(6, [0.2 1 1.8])
%
%   See also bicmid.CurveTable, bicmid.symbolGains.
bicmid.internal.required(nargin, 'esn0', 'powerGains');
options = bicmid.internal.options(varargin, 'Powers', []);
equivalent = bicmid_mex('equivalent_esn0', esn0, powerGains, options.Powers);
end
