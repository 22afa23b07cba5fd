%!shared keys, q
%! keys = {'frame.bits', 200, 'code.type', 'convolutional', 'code.constraint', 3, 'code.generators', [5 7], ...
%!         'mapping.name', 'qam16-sp'};
%! q = @(x) erfc(x / sqrt(2)) / 2;

%!function sent = sent_by(link)
%! sent = run(bicmid.Transmitter(link), bicmid.randomBits(link.InfoBits, 1));
%!endfunction

%!test % a_file_keys_and_blocks_give_the_same_link
%! link = bicmid.Link(keys{:});
%! assert([link.InfoBits link.CodedBits link.Symbols link.Efficiency], [200 404 101 200 / 101]);
%! code = bicmid.ConvolutionalCode(200, 3, [5 7]);
%! mapping = bicmid.Mapping('qam16-sp');
%! file = [tempname() ' [1].ini'];
%! link.write(file);
%! same = {bicmid.Link(file), bicmid.Link('convolutional', 'frame.bits', 200), bicmid.Link(link, 'Code', code), ...
%!         bicmid.Link('code', code, 'Mapping', mapping), bicmid.Link(link, 'mapping.points', mapping.points())};
%! unlink(file);
%! for other = same
%!   assert(sent_by(other{1}), sent_by(link), 1e-6);
%! end

%!test % blocks_take_the_place_of_their_keys_and_back
%! points = bicmid.Link(keys{:}, 'Doping', 'qam16-gray', 'DopingShares', 0.3);
%! assert(sent_by(points), sent_by(bicmid.Link(keys{:}, 'mapping.doping', {'qam16-gray'}, 'mapping.doping_share', 0.3)));
%! plain = bicmid.Link(keys{:}, 'Interleaver', bicmid.Interleaver(1:404));
%! assert(sent_by(plain), sent_by(bicmid.Link(keys{:}, 'interleaver.type', 'none')));
%! assert(sent_by(bicmid.Link(plain, 'interleaver.type', 'random')), sent_by(bicmid.Link(keys{:})));
%! ofdm = bicmid.Link('ofdm', 'frame.bits', 500);
%! block = bicmid.Link(ofdm, 'Channel', bicmid.Channel('fixed', 'Taps', [1 0 0.5 0.2 0.1]));
%! assert(getfield(bicmid.sim(block, 3, 'Frames', 2), 'bit_errors'), ...
%!        getfield(bicmid.sim(ofdm, 3, 'Frames', 2), 'bit_errors'));

%!test % numbers_reach_the_keys_without_loss
%! link = bicmid.Link(keys{:}, 'code.puncture', [1 0 1; 1 1 0]);
%! assert(sent_by(link), sent_by(bicmid.Link(keys{:}, 'code.puncture', '101 / 110')));
%! text = @bicmid.internal.keyText;
%! assert(text('code.shares', [0.58 0.42]), '0.58 0.42');
%! assert(str2double(text('channel.k', pi)), pi);
%! assert(text('frame.bits', 2e7), '20000000');
%! assert(text('channel.taps', [1; -2i]), '1+0i -0-2i');
%! assert(text('code.generators', [23 35 0; 0 5 13]), '23 35 0 / 0 5 13');
%! assert(text('code.segments', [3 5 0.25; 2 0 0.75]), '3:5:0.25 2:0:0.75');

%!test % uncoded_bpsk_follows_the_q_function
%! result = bicmid.sim('uncoded', [0 3], 'Frames', 50);
%! assert(result.ber, q(sqrt(2 * 10 .^ ([0; 3] / 10))), -0.03);
%! assert(sum(prod(result.histogram{2}, 2)), result.bit_errors(2));

%!test % sim_counts_what_the_program_counts
%! expected = program('sim EXAMPLES/convolutional.ini frame.bits=200 --ebn0 2,3 --seed 5').points;
%! result = bicmid.sim(keys, [2 3], 'Unit', 'ebn0', 'Seed', 5, 'Threads', 1);
%! for name = setdiff(fieldnames(expected), {'seconds', 'ber_values', 'ber_cdf'})'
%!   assert(result.(name{1}), [expected.(name{1})]', -1e-6);
%! end

%!test % a_checkpoint_is_shared_with_the_program_and_unlocked_after_each_call
%! file = tempname();
%! remove = onCleanup(@() delete(file));
%! program(['sim EXAMPLES/convolutional.ini frame.bits=200 --esn0 5 --frames 30 --checkpoint ' file]);
%! assert(getfield(bicmid.sim(keys, 5, 'Frames', 1, 'Checkpoint', file), 'frames'), 30);
%! refuses('argument', 'seed', @() bicmid.sim(keys, 5, 'Seed', 2, 'Checkpoint', file));
%! refuses('argument', 'another link', @() bicmid.sim('uncoded', 5, 'Checkpoint', file));
%! refuses('type', 'Checkpoint', @() bicmid.sim(keys, 5, 'Checkpoint', 1));
%! mkdir([file '.partial']);
%! refuses('system', 'cannot save', @() bicmid.sim(keys, 5, 'Frames', 40, 'Checkpoint', file));
%! rmdir([file '.partial']);
%! assert(rmfield(bicmid.sim(keys, [4 5], 'Frames', 70, 'Checkpoint', file), 'seconds'), ...
%!        rmfield(bicmid.sim(keys, [4 5], 'Frames', 70), 'seconds'));
%! assert(~isfile([file '.lock']));

%!test % the_chain_returns_its_bits_in_fading_with_two_antennas
%! link = bicmid.Link(keys{:}, 'channel.type', 'rayleigh', 'channel.receive', 2);
%! channel = bicmid.LinkChannel(link);
%! bits = bicmid.randomBits(200, 3);
%! sent = run(bicmid.Transmitter(link), single(bits));
%! [received, gains] = channel.run(sent, 0.03);
%! [decided, llr, iterations] = run(bicmid.Receiver(link), received, 0.03, 'Gains', gains);
%! assert(decided, single(bits));
%! assert(llr < 0, bits == 1);
%! assert(size(iterations), [1 3]);
%! assert(channel.Frame, 3);
%! assert(single(channel.draw(0.03, 2)), gains(:, 3));
%! assert(channel.run(sent(:, 2), 0.03, 'Frame', 1), received(:, 2));
%! refuses('usage', 'Gains', @() run(bicmid.Receiver(link), received, 0.03));

%!test % the_empty_gains_of_awgn_may_come_back
%! link = bicmid.Link(keys{:});
%! [received, gains] = run(bicmid.LinkChannel(link), sent_by(link), 0);
%! assert(run(bicmid.Receiver(link), received, 0.01, 'Gains', gains), bicmid.randomBits(200, 1));
%! refuses('shape', 'Gains', @() run(bicmid.Receiver(link), received, 0.01, 'Gains', 1));

%!test % a_link_shows_its_sizes
%! assert(~isempty(strfind(evalc('disp(bicmid.Link(keys{:}))'), 'CodedBits: 404')));

%!test % bad_links_are_refused_by_name
%! refuses('', 'frame.bits', @() bicmid.Link(keys{:}, 'frame.bitz', 5));
%! refuses('option', 'frame.bits has no value', @() bicmid.Link('uncoded', 'frame.bits'));
%! refuses('option', 'frame.bits has no value', @() bicmid.Link(keys{:}, 'frame.bits'));
%! refuses('system', 'missing.ini', @() bicmid.Link('missing.ini'));
%! refuses('system', 'bicmid.Link.examples', @() bicmid.Link('extnded'));
%! refuses('', 'qam16-gray', @() bicmid.capacity('qam16-grey', 0));
%! for bad = {NaN, sparse(5), struct(), 2.5, ones(2)}
%!   refuses('', 'frame.bits', @() bicmid.Link('uncoded', 'frame.bits', bad{1}));
%! end
%! refuses('type', 'Code', @() bicmid.Link('uncoded', 'Code', bicmid.Mapping('bpsk')));
%! refuses('option', 'Code', @() bicmid.Link(keys{:}, 'Code', bicmid.Uncoded(4)));
%! refuses('option', 'DopingShares', @() bicmid.Link(keys{:}, 'Doping', 'bpsk'));
%! refuses('type', 'link', @() bicmid.sim(5, 0));
%! refuses('system', 'x.ini', @() write(bicmid.Link('uncoded'), fullfile(tempname(), 'x.ini')));
%! refuses('unsupported', 'blocks', @() write(bicmid.Link('uncoded', 'Code', bicmid.Uncoded(4)), tempname()));
%! refuses('shape', 'bits', @() run(bicmid.Transmitter(keys), [0; 1]));
%! refuses('shape', 'received', @() run(bicmid.Receiver(keys), [0; 1], 1));

%!test % a_freed_link_is_refused_and_its_workers_go_on
%! live = bicmid_mex('count_live');
%! link = bicmid.Link(keys{:});
%! transmitter = bicmid.Transmitter(link);
%! delete(link);
%! refuses('handle', 'link', @() bicmid.sim(link, 0));
%! refuses('handle', 'link', @() bicmid.capacity(link, 0));
%! assert(numel(transmitter.run(zeros(200, 1))), 101);
%! clear link transmitter
%! assert(bicmid_mex('count_live'), live);
