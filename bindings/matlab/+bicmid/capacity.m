function result = capacity(link, esn0)
%CAPACITY Capacities and cutoff rates, in bits a symbol.
%   result = bicmid.capacity(linkOrMapping, esn0) has a row for each SNR in esn0_db, gaussian, cm (which bounds
%   BICM-ID), bicm (which bounds BICM without feedback), cm_cutoff and bicm_cutoff. A mapping alone is on AWGN, and a
%   link needs no code. A limit that is not computed for the link is NaN, and note says why.
%
%   Example:
%     result = bicmid.capacity({'mapping.name', 'qam16-sp', 'channel.type', 'rayleigh'}, [5 10]);
%     [result.cm result.bicm]
%
%   See also bicmid.capacityInverse, bicmid.outage, bicmid.shannonLimit.
bicmid.internal.required(nargin, 'link', 'esn0');
parts = bicmid.internal.partsOf(link);
builder = parts.builder();
result = bicmid_mex('capacity', builder.Id, esn0);
end
