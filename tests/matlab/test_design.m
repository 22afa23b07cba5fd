%!test % a_designed_code_is_the_programs_and_decodes
%! file = [tempname() '.ini'];
%! setenv('BICMID_OUTPUT', file);
%! expected = program(['design degrees mapping.name=qam4-em3 --method fukawa --esn0 3 --frame-bits 3000 ' ...
%!                     '--iterations 20 --ber 1e-2 -o "$BICMID_OUTPUT"']);
%! written = bicmid.Link(file);
%! unlink(file);
%! [link, report] = bicmid.designDegrees('qam4-em3', 'Method', 'fukawa', 'EsN0', 3, 'FrameBits', 3000, ...
%!                                       'Iterations', 20, 'Ber', 1e-2);
%! assert(link.Text, written.Text);
%! assert([report.efficiency report.ber report.shannon_gap_db], ...
%!        [link.Efficiency expected.ber expected.shannon_gap_db], 1e-6);
%! assert(getfield(bicmid.sim(link, 3.5, 'Frames', 5), 'ber') < 1e-2);

%!test % binary_switching_finds_anti_gray_for_a_block
%! [link, report] = bicmid.designLabeling(bicmid.Mapping('qam4-gray'), 'EsN0', 5, 'Starts', 10);
%! assert(getfield(bicmid.mappingProperties(report.points), 'harmonic_after'), 8 / 3, 1e-5);
%! assert(~isempty(strfind(link.Text, 'points')));

%!test % the_doping_share_reaches_a_link_of_blocks
%! keys = bicmid.Link('doping', 'frame.bits', 100);
%! [link, report] = bicmid.designDoping({keys, 'Doping', 'qam16-gray', 'DopingShares', 0.4}, 0.4);
%! expected = bicmid.Link(keys, 'mapping.doping_share', report.doping_share);
%! assert(getfield(bicmid.sim(link, 5, 'Frames', 20), 'bit_errors'), ...
%!        getfield(bicmid.sim(expected, 5, 'Frames', 20), 'bit_errors'));

%!test % the_faster_link_is_chosen_only_where_it_works
%! fast = bicmid.Link('convolutional', 'frame.bits', 200, 'channel.type', 'rayleigh', 'channel.blocks', 2);
%! links = {fast, {fast, 'mapping.name', 'bpsk'}};
%! assert(getfield(bicmid.chooseLink(links, 'EsN0', 25, 'Outage', 0.2), 'Symbols'), 101);
%! [~, report] = bicmid.chooseLink(links, 'EsN0', 7, 'Outage', 0.2);
%! assert(report.index, 2);

%!test % a_search_names_what_it_lacks
%! refuses('option', 'EsN0', @() bicmid.designLink());
%! refuses('option', 'Rate', @() bicmid.designDegrees('bpsk', 'EsN0', 1, 'Rate', 1));
%! refuses('type', 'Constellation', @() bicmid.designLink('EsN0', 1, 'Constellation', {1}));
%! refuses('type', 'Mappings{1}', @() bicmid.designSubcarriers('ofdm', 'EsN0', 1, 'Mappings', {1}));
%! refuses('type', 'links', @() bicmid.chooseLink({}, 'EsN0', 1, 'Outage', 0.1));
