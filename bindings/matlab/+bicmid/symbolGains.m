function [powerGains, mappings, powers] = symbolGains(link, esn0, varargin)
%SYMBOLGAINS The power gain, mapping and sent power of each symbol in one frame of bicmid.sim.
%   [powerGains, mappings, powers] = bicmid.symbolGains(link, esn0) gives what a bicmid.CurveTable of the link takes.
%     'Frame'  counted from 0, the default
%     'Seed'   1 by default
%
%   Example:
%     powerGains = bicmid.symbolGains('ofdm', 6);
%     bicmid.equivalentEsN0(6, powerGains)
%
%   See also bicmid.CurveTable, bicmid.equivalentEsN0.
bicmid.internal.required(nargin, 'link', 'esn0');
options = bicmid.internal.options(varargin, 'Frame', 0, 'Seed', 1);
link = bicmid.internal.linkOf(link);
[powerGains, mappings, powers] = bicmid_mex('symbol_gains', link.Id, esn0, options.Seed, options.Frame);
end
