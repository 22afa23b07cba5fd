function [number, instructions] = version()
%VERSION The library's version, and the instruction set of the kernels that it uses here.
%   Example:
%     [number, instructions] = bicmid.version()
[number, instructions] = bicmid_mex('version');
end
