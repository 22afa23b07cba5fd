classdef JointDemapper < bicmid.internal.Handle
    %JOINTDEMAPPER Demaps the labels of all transmit antennas at once, over every vector that they can send.
    %   d = bicmid.JointDemapper(mapping, transmit, receive). The labels have at most 12 bits in all.
    %     'Metric'  'exact' (default) or 'max-log'
    %
    %   extrinsic = d.run(received, gains, n0) takes the arrays of a bicmid.MimoDetector.
    %     'Prior'   one LLR for each bit
    %
    %   Example:
    %     c = bicmid.Channel('rayleigh', 'Transmit', 2, 'Receive', 2);
    %     [y, g] = c.run([1; -1], 0.1);
    %     d = bicmid.JointDemapper('bpsk', 2, 2);
    %     llr = d.run(y, g, 0.1)
    %
    %   See also bicmid.MimoDetector.
    methods
        function self = JointDemapper(mapping, transmit, receive, varargin)
            bicmid.internal.required(nargin, 'mapping', 'transmit', 'receive');
            options = bicmid.internal.options(varargin, 'Metric', 'exact');
            mapping = bicmid.internal.mapping(mapping, 'mapping');
            self.own(bicmid_mex('joint_demapper_create', bicmid.internal.id(mapping), transmit, receive, ...
                                options.Metric));
        end

        function extrinsic = run(self, received, gains, n0, varargin)
            %RUN The extrinsic LLR of every bit.
            bicmid.internal.required(nargin, 'demapper', 'received', 'gains', 'n0');
            options = bicmid.internal.options(varargin, 'Prior', []);
            extrinsic = bicmid_mex('joint_demapper_run', self.Id, received, gains, n0, options.Prior);
        end
    end
end
