function sigma = jInverse(information)
%JINVERSE The sigma whose J is a given information, from 0 to 1.
%   sigma = bicmid.jInverse(information) has the shape of information. 1 gives Inf.
%
%   Example:
%     bicmid.jInverse([0 0.5 0.99])
%
%   See also bicmid.jFunction.
bicmid.internal.required(nargin, 'information');
sigma = bicmid_mex('j_inverse', information);
end
