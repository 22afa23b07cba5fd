function result = mappingProperties(mapping)
%MAPPINGPROPERTIES The distances of a mapping at unit energy.
%   result = bicmid.mappingProperties(mapping) has the harmonic mean squared distances harmonic_before and
%   harmonic_after feedback. For each squared distance in distance2, it has the mean number of labels that compete with
%   a sent bit, without_prior and with_prior.
%
%   Example:
%     result = bicmid.mappingProperties('qam16-m16a');
%     [result.harmonic_before result.harmonic_after]
%
%   See also bicmid.Mapping, bicmid.llrDensity, bicmid.designLabeling.
bicmid.internal.required(nargin, 'mapping');
mapping = bicmid.internal.mapping(mapping, 'mapping');
result = bicmid_mex('mapping_properties', bicmid.internal.id(mapping));
end
