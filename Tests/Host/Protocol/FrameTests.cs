using V2Embedded.Protocol;

namespace V2Embedded.Tests.Host.Protocol;

public class FrameTests
{
    private static readonly Packet Poll = Packet.Of(MessageType.Poll, 300, 7);

    [Fact]
    public void A_frame_has_the_documented_bytes()
    {
        // The CRC is zlib's, of the seven bytes before it.
        Assert.Equal("A50EF101040102AC0207C224D34B", Convert.ToHexString(Poll.Encode()));
        Assert.Equal(Packet.Seal(1, 4, 1, 2, 0xAC, 2, 7), Poll.Encode());
    }

    [Theory]
    [InlineData(0, "00")]
    [InlineData(127, "7F")]
    [InlineData(128, "8001")]
    [InlineData(-1, "FFFFFFFFFFFFFFFFFF01")]
    [InlineData(long.MinValue, "80808080808080808001")]
    [InlineData(long.MaxValue, "FFFFFFFFFFFFFFFF7F")]
    public void A_field_takes_seven_bits_a_byte(long value, string hex)
    {
        var frame = Packet.Of(MessageType.Poll, value).Encode();

        Assert.Equal(hex, Convert.ToHexString(frame[7..^4]));
        Assert.Equal(value, Packet.Decode(frame).Single()[0]);
    }

    [Fact]
    public void Bytes_that_do_not_fit_are_left_for_the_next_frame()
    {
        var message = new Message { Bytes = new byte[1000], Count = 1000 };

        Assert.Equal(Frame.MaxLength, new FrameWriter().Write(message));
        Assert.Equal(Frame.MaxLength - 11, message.Count);
    }

    [Fact]
    public void Fields_beyond_those_known_are_skipped()
    {
        var packet = Packet.Decode(Packet.Seal([1, 4, 1, 30, .. Enumerable.Repeat((byte)5, 30), 0xEE])).Single();

        Assert.Equal(Enumerable.Repeat(5L, Message.MaxFields), packet.Fields);
        Assert.Equal([0xEE], packet.Bytes);
    }

    [Fact]
    public void Any_flipped_bit_loses_that_frame_and_no_other()
    {
        var frame = (Poll with { Sequence = 2, Bytes = Fuzz.Bytes(new Random(1), 200) }).Encode();
        for (var bit = 0; bit < frame.Length * 8; bit++)
        {
            var damaged = frame.ToArray();
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));

            Assert.Equal(1, Packet.Decode([.. damaged, .. Poll.Encode()]).Single().Sequence);
        }
    }

    [Fact]
    public void A_frame_cut_short_anywhere_does_not_hide_the_next()
    {
        var frame = (Poll with { Sequence = 2, Bytes = new byte[200] }).Encode();
        for (var length = 0; length < frame.Length; length++)
        {
            Assert.Equal(1, Packet.Decode([.. frame[..length], .. Poll.Encode()]).Single().Sequence);
        }
    }

    [Fact]
    public void Fuzzed_streams_yield_every_whole_frame_and_nothing_that_was_not_sent()
    {
        var random = new Random(1);
        for (var round = 0; round < Fuzz.Rounds(1000); round++)
        {
            var sent = Enumerable.Range(0, 8).Select(_ => Fuzz.AnyPacket(random).Encode()).ToList();
            var arrived = sent.Select(frame => Fuzz.Damage(random, frame, 0.01)).ToList();
            byte[] stream = [.. arrived.SelectMany(frame => frame.Concat(Noise(random)))];

            var read = Packet.Decode(stream, random.Next(1, 257))
                .Select(packet => Convert.ToHexString(packet.Encode()))
                .ToHashSet();

            // A frame that lost its last byte can be completed by the next one's first, and then takes that with it.
            var whole = sent.Where((frame, i) => frame.SequenceEqual(arrived[i]) && !MayBorrow(sent, arrived, i - 1));
            Assert.Subset(sent.Select(Convert.ToHexString).ToHashSet(), read);
            Assert.Superset(whole.Select(Convert.ToHexString).ToHashSet(), read);
        }
    }

    [Fact]
    public void Fuzzed_content_under_a_good_crc_is_read_within_its_frame()
    {
        var random = new Random(2);
        for (var round = 0; round < Fuzz.Rounds(10_000); round++)
        {
            byte[] content = [1, 4, 1, (byte)random.Next(40), .. Fuzz.Bytes(random, random.Next(210))];

            var packet = Packet.Decode(Packet.Seal(content)).Single();

            Assert.True(content.AsSpan(4).EndsWith(packet.Bytes));
        }
    }

    private static bool MayBorrow(List<byte[]> sent, List<byte[]> arrived, int frame) =>
        frame >= 0 && sent[frame][^1] == 0xA5 && !sent[frame].SequenceEqual(arrived[frame]);

    // Random bytes, or the convincing start of a frame that never comes.
    private static byte[] Noise(Random random) =>
        random.Next(4) == 0 ? Packet.Seal(new byte[random.Next(213)])[..3] : Fuzz.Bytes(random, random.Next(20));
}
